import { isBlankMemory } from '../../../host/memory.ts';
import { defineRule } from '../../rule.ts';
import { tracking } from '../../subjects/secrets.ts';
import { personalMemory } from './personal-files.ts';

export default defineRule({
  id: 'memory-local-committed',
  severity: 'warning',
  loses: 'detail',
  summary: 'Git tracks CLAUDE.local.md.',
  reason:
    'The file is for one person’s preferences, sandbox addresses and test data. Once committed, ' +
    'it instructs Claude for everyone, and leaves them no file of their own. Listing it in ' +
    '.gitignore does not untrack it.',
  on: personalMemory,
  check(file, { report }) {
    const isEmpty = isBlankMemory(file.text.replace(/^#+ .*/gm, ''));
    if (isEmpty || tracking(file) !== 'tracked') return;
    report({
      file,
      message:
        'Git tracks this personal file, so Claude follows it for everyone who clones. Run ' +
        '"git rm --cached" on it and add it to .gitignore; what the team needs goes in CLAUDE.md.',
    });
  },
});
