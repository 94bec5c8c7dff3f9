import { count } from '../../../syntax/phrases.ts';
import { entryOf } from '../../../syntax/tree.ts';
import { defineCheck, notApplicable } from '../../checklist/check.ts';
import { settingsFiles } from '../../subjects/documents.ts';
import { settingsPermissions } from '../../subjects/permissions.ts';

export default defineCheck({
  id: 'settings-deny-missing',
  severity: 'suggestion',
  summary: 'The settings have no deny rule.',
  reason:
    'Claude reads any file in the project without asking, ".env" included, unless a deny rule ' +
    'says otherwise. A deny rule also beats the allow rules that pile up as prompts are approved. ' +
    'The project’s file and the local one merge, so a rule in either counts.',
  expected: 'at least 1 deny rule',
  blocks: false,
  capsGradeAt: 'C',
  on: settingsFiles,
  measure({ file, root, faults }, { setup }) {
    if (!root || faults.length > 0) return notApplicable('not valid JSON');
    const denyRules = settingsPermissions(setup).filter(
      ({ effect, text, wellFormed }) => effect === 'deny' && wellFormed && text !== '',
    ).length;
    const measured = { actual: count(denyRules, 'deny rule'), metrics: { denyRules } };
    if (denyRules > 0) return { ...measured, problems: [] };
    if (setup.settings[0]?.file !== file) return notApplicable('counted in settings.json');
    const message =
      'Nothing is off limits to Claude here. Add a rule such as "Read(.env)" to "permissions.deny".';
    return {
      ...measured,
      problems: [{ file, at: entryOf(root, 'permissions')?.keySpan, message }],
    };
  },
});
