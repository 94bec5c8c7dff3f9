import { itemsOf, nodeAt } from '../../../syntax/tree.ts';
import { defineCheck, notApplicable } from '../../checklist/check.ts';
import { tracking } from '../../subjects/secrets.ts';

export default defineCheck({
  id: 'settings-local-committed',
  severity: 'warning',
  summary: 'Git tracks settings.local.json.',
  reason:
    'Claude Code saves one person’s approvals in this file, whole commands with their tokens ' +
    'included, and it overrides the project’s settings. Once committed, it does so for everyone. ' +
    'Listing it in .gitignore does not untrack it.',
  expected: 'not tracked by git',
  blocks: true,
  capsGradeAt: 'F',
  on: ({ settings }) => settings.filter(({ scope }) => scope === 'local'),
  measure({ file, root }) {
    const state = tracking(file);
    if (state === 'no-repository') return notApplicable('in no repository');
    if (state === 'unknown') return notApplicable('git could not tell');
    const message =
      'Git tracks this personal file, so its approvals reach everyone who clones. Run ' +
      '"git rm --cached" on it and add it to .gitignore; what the team needs goes in settings.json.';
    const hasApprovals = itemsOf(nodeAt(root, 'permissions', 'allow')).length > 0;
    const severity = hasApprovals || nodeAt(root, 'env') ? undefined : 'suggestion';
    return { actual: state, problems: state === 'tracked' ? [{ file, message, severity }] : [] };
  },
});
