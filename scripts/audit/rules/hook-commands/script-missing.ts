import { basename, dirname, extname } from 'node:path';
import { quote } from '../../../syntax/phrases.ts';
import { findWithin } from '../../../syntax/span.ts';
import { portablePath } from '../../../workspace/paths.ts';
import { lookalikeOf, mayAppearLater } from '../../../workspace/script-files/script-file.ts';
import { replace, unsafe } from '../../fix.ts';
import { defineRule } from '../../rule.ts';
import { explainAbsence } from '../../subjects/install-steps.ts';
import { launchedScripts } from '../../subjects/launches.ts';
import { failureToFind, lossOf } from './failure.ts';
import { FILE_TEST, hasFallback, missingPath } from './whereabouts.ts';

export default defineRule({
  id: 'script-missing',
  severity: 'error',
  loses: 'component',
  summary: 'A hook, a helper or an inline command runs a script that does not exist.',
  reason:
    'A hook whose script is missing fails without blocking, so a guard lets everything through. ' +
    'With Python it is the reverse: it exits with 2, which blocks every matching call. A failing ' +
    'inline command aborts its skill. A script that a submodule or an install step supplies is ' +
    'no error.',
  on: launchedScripts,
  check(script, { report, setup }) {
    const path = missingPath(script, setup);
    if (path === undefined || hasFallback(script) || mayAppearLater(setup.disk, path)) return;
    const { launch, at, command } = script;
    const place = { file: launch.file, at, loses: lossOf(launch) };
    const absence = explainAbsence(setup, path);
    if (absence) {
      // Only a guard that is silently off is worth a warning in every fresh clone.
      const severity = place.loses === 'protection' ? 'warning' : 'suggestion';
      report({ ...place, severity, message: `${failureToFind(script)} here: ${absence}` });
      return;
    }
    // A test for another file may stand for this one too.
    const mayBeSkipped =
      command.conditional && launch.shells.some(({ text }) => FILE_TEST.test(text));
    const lookalike = lookalikeOf(setup.disk, path);
    const name = findWithin(launch.file.text, at, basename(path));
    const remedy = lookalike ? `Did you mean ${quote(lookalike)}?` : 'Add it, or correct the path.';
    report({
      ...place,
      severity: mayBeSkipped ? 'warning' : undefined,
      message: `${failureToFind(script)}: ${quote(portablePath(setup.root, path))} does not exist. ${remedy}`,
      cause: lookalike ? undefined : `${failureToFind(script)} ${dirname(path)}`,
      // Another extension may need another interpreter.
      fix:
        lookalike && name && (!script.interpreter || extname(lookalike) === extname(path))
          ? unsafe(replace(launch.file, name, lookalike))
          : undefined,
    });
  },
});
