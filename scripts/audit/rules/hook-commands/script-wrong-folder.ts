import { quote } from '../../../syntax/phrases.ts';
import { isMissing } from '../../../workspace/script-files/script-file.ts';
import { unsafe } from '../../fix.ts';
import { defineRule } from '../../rule.ts';
import { launchedScripts } from '../../subjects/launches.ts';
import { failureToFind, lossOf } from './failure.ts';
import { anchor } from './rewrite.ts';
import { bundledPath, hasFallback, isTestedFirst } from './whereabouts.ts';

export default defineRule({
  id: 'script-wrong-folder',
  severity: 'error',
  loses: 'component',
  summary: 'A script is named relative to a folder in which the command does not run.',
  reason:
    "Hooks and inline commands run in the session's working folder, never in the folder of the " +
    'plugin, the skill or the settings file. A bare file name is looked up on PATH.',
  supersedes: ['script-missing', 'script-maybe-missing', 'inline-shell-unapproved'],
  on: launchedScripts,
  check(script, { report, setup }) {
    const { launch, word, path, interpreter } = script;
    const isBare = interpreter === undefined && /^[\w.-]+$/.test(word.value);
    const way = isBare ? word.value : script.relativePath;
    if (way === undefined || isTestedFirst(script)) return;
    if (path !== undefined && !isMissing(setup.disk, path)) return;
    const meant = bundledPath(script, way, setup);
    if (meant === undefined) return;
    const place = isBare ? 'on PATH' : "in the session's working folder";
    const fix = anchor(script, meant);
    // The rule that approves an inline command has to follow its text. A user's hook may be
    // meant for the copy that each project has.
    const isGuess = launch.kind === 'inline' || setup.kind === 'user';
    report({
      file: launch.file,
      at: script.at,
      message: `${failureToFind(script)}: ${quote(word.value)} is looked for ${place}. Write ${quote(meant)}.`,
      loses: lossOf(launch),
      severity: path === undefined && hasFallback(script) ? 'warning' : undefined,
      cause: `${failureToFind(script)} ${place}`,
      fix: fix && isGuess ? unsafe(fix) : fix,
    });
  },
});
