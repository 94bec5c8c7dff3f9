import { join } from 'node:path';
import { quote } from '../../../syntax/phrases.ts';
import { isGitIgnored } from '../../../workspace/git/gitignore.ts';
import { PERSONAL_PATH } from '../../../workspace/script-files/script-file.ts';
import { unsafe } from '../../fix.ts';
import { defineRule } from '../../rule.ts';
import { launchedScripts } from '../../subjects/launches.ts';
import { repoint } from './rewrite.ts';
import { bundledPath, isTestedFirst } from './whereabouts.ts';

export default defineRule({
  id: 'script-path-personal',
  severity: 'warning',
  loses: 'component',
  summary: "A shared file runs a script from one person's home folder.",
  reason: 'The path exists on the machine of its author. For everyone else the command fails.',
  supersedes: ['hook-path-backslash'],
  on: (setup) =>
    setup.kind === 'project' || setup.kind === 'plugin' ? launchedScripts(setup) : [],
  check(script, { report, setup }) {
    const { launch, word, at } = script;
    if (!PERSONAL_PATH.test(word.value) || isTestedFirst(script)) return;
    const { path } = launch.file;
    if (path.endsWith('settings.local.json') || isGitIgnored(setup.disk, path)) return;
    // The end of the path often names a file that is right here.
    const steps = word.value.split(/[/\\]/);
    const meant = steps.flatMap(
      (_, index) => bundledPath(script, join(...steps.slice(index)), setup) ?? [],
    )[0];
    const fix = meant === undefined ? undefined : repoint(script, meant);
    report({
      file: launch.file,
      at,
      message: `This path exists on one machine only. ${meant ? `Write ${quote(meant)}.` : `Keep the script in the ${setup.kind}.`}`,
      cause: PERSONAL_PATH.exec(word.value)?.[0],
      fix: fix && unsafe(fix),
    });
  },
});
