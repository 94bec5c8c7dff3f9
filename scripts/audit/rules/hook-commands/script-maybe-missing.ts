import { join } from 'node:path';
import { quote } from '../../../syntax/phrases.ts';
import type { Setup } from '../../../workspace/discovery/setup.ts';
import { portablePath } from '../../../workspace/paths.ts';
import { mayAppearLater } from '../../../workspace/script-files/script-file.ts';
import { defineRule } from '../../rule.ts';
import { explainAbsence } from '../../subjects/install-steps.ts';
import { launchedScripts, type LaunchedScript } from '../../subjects/launches.ts';
import { hasFallback, isTestedFirst, missingPath } from './whereabouts.ts';

export default defineRule({
  id: 'script-maybe-missing',
  severity: 'warning',
  loses: 'component',
  summary: 'A command runs a script that is probably not there when it is needed.',
  reason:
    'A fallback such as "|| true" hides that a script is gone. A plugin is installed as it is ' +
    'committed: nothing is built, and its files are not copied into the project.',
  on: launchedScripts,
  check(script, { report, setup }) {
    const message = absence(script, setup) ?? soughtInProject(script, setup);
    if (message) report({ file: script.launch.file, at: script.at, message });
  },
});

function absence(script: LaunchedScript, setup: Setup): string | undefined {
  const path = missingPath(script, setup);
  if (path === undefined) return undefined;
  if (explainAbsence(setup, path)) return undefined;
  const name = quote(portablePath(setup.root, path));
  if (mayAppearLater(setup.disk, path)) {
    return setup.kind === 'plugin' && !path.includes('node_modules')
      ? `${name} is not in the plugin, and installing a plugin builds nothing. Ship the file.`
      : undefined;
  }
  return hasFallback(script)
    ? `${name} does not exist, and the fallback hides that it never runs. Add it, or correct the path.`
    : undefined;
}

function soughtInProject(script: LaunchedScript, { kind, root, disk }: Setup): string | undefined {
  const way = /^\$\{?CLAUDE_PROJECT_DIR\}?\/(?!\.claude\/)(.+)/.exec(script.word.value)?.[1];
  if (kind !== 'plugin' || !way || isTestedFirst(script)) return undefined;
  return disk.kind(join(root, way)) === 'file'
    ? `This looks in the user's project for ${quote(way)}, a file of the plugin. Start the path with \${CLAUDE_PLUGIN_ROOT}.`
    : undefined;
}
