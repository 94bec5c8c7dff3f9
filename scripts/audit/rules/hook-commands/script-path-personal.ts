import { join } from 'node:path';
import { quote } from '../../../syntax/phrases.ts';
import { unsafe } from '../../fix.ts';
import { defineRule } from '../../rule.ts';
import { launchedScripts } from '../../subjects/launches.ts';
import { repoint } from './rewrite.ts';
import { bundledPath } from './whereabouts.ts';

const HOME_FOLDER =
  /^(?:\/home|(?:\/mnt)?(?:\/[a-z]|[A-Z]:)?[/\\]Users)[/\\](?!linuxbrew|Shared)[^/\\]+/;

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
    if (!HOME_FOLDER.test(word.value) || launch.file.path.endsWith('settings.local.json')) return;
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
      fix: fix && unsafe(fix),
    });
  },
});
