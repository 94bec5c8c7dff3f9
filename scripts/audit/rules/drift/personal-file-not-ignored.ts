import { basename } from 'node:path';
import { isGitIgnored } from '../../../workspace/git/gitignore.ts';
import { isAboutToBeTracked } from '../../../workspace/git/tracking.ts';
import { defineRule } from '../../rule.ts';
import { personalFiles } from './personal-files.ts';

export default defineRule({
  id: 'personal-file-not-ignored',
  severity: 'suggestion',
  loses: 'detail',
  summary: 'Git does not ignore CLAUDE.local.md or settings.local.json.',
  reason:
    'Both files are for one person. Claude Code has git ignore settings.local.json when it ' +
    'creates the file, but not one that was made by hand. Your global ignore file counts.',
  on: personalFiles,
  check(file, { report, setup }) {
    // Reading the project's own ignore files first mostly saves starting git.
    if (isGitIgnored(setup.disk, file.path) || !isAboutToBeTracked(file.path)) return;
    report({
      file,
      message: `Git does not ignore this personal file, so the next "git add ." shares it. Add "${basename(file.path)}" to .gitignore.`,
    });
  },
});
