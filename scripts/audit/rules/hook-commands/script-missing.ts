import { basename, extname } from 'node:path';
import { quote } from '../../../syntax/phrases.ts';
import { findWithin } from '../../../syntax/span.ts';
import { portablePath } from '../../../workspace/paths.ts';
import { lookalikeOf, mayAppearLater } from '../../../workspace/script-files/script-file.ts';
import { replace, unsafe } from '../../fix.ts';
import { defineRule } from '../../rule.ts';
import { launchedScripts } from '../../subjects/launches.ts';
import { failureToFind, lossOf } from './failure.ts';
import { missingPath } from './whereabouts.ts';

export default defineRule({
  id: 'script-missing',
  severity: 'error',
  loses: 'component',
  summary: 'A hook, a helper or an inline command runs a script that does not exist.',
  reason:
    'A hook whose script is missing fails without blocking, so a guard lets everything through. ' +
    'With Python it is the reverse: it exits with 2, which blocks every matching call. A failing ' +
    'inline command aborts its skill.',
  on: launchedScripts,
  check(script, { report, setup }) {
    const path = missingPath(script, setup);
    if (path === undefined || script.command.tested || mayAppearLater(setup.disk, path)) return;
    const { launch, at } = script;
    const lookalike = lookalikeOf(setup.disk, path);
    const name = findWithin(launch.file.text, at, basename(path));
    const remedy = lookalike ? `Did you mean ${quote(lookalike)}?` : 'Add it, or correct the path.';
    report({
      file: launch.file,
      at,
      message: `${failureToFind(script)}: ${quote(portablePath(setup.root, path))} does not exist. ${remedy}`,
      loses: lossOf(launch),
      // Another extension may need another interpreter.
      fix:
        lookalike && name && (!script.interpreter || extname(lookalike) === extname(path))
          ? unsafe(replace(launch.file, name, lookalike))
          : undefined,
    });
  },
});
