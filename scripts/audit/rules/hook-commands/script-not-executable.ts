import { basename } from 'node:path';
import { quote } from '../../../syntax/phrases.ts';
import { WINDOWS_PROGRAM } from '../../../workspace/script-files/script-file.ts';
import { makeExecutable } from '../../fix.ts';
import { defineRule } from '../../rule.ts';
import { findChmodStep } from '../../subjects/install-steps.ts';
import { launchedScripts } from '../../subjects/launches.ts';
import { failureOf, lossOf } from './failure.ts';
import { isTestedFirst } from './whereabouts.ts';

export default defineRule({
  id: 'script-not-executable',
  severity: 'error',
  loses: 'component',
  summary: 'A script that is run directly lacks the execute bit.',
  reason:
    'The system refuses to start it. A hook then fails without blocking anything, and an inline ' +
    'command aborts its skill. A script that is handed to an interpreter does not need the bit.',
  on: launchedScripts,
  check(script, { report, setup }) {
    const { launch, path, file, interpreter } = script;
    if (!path || interpreter !== undefined || setup.disk.isExecutable(path) !== false) return;
    if (WINDOWS_PROGRAM.test(path) || launch.shells.some(({ text }) => /\bchmod\s/.test(text)))
      return;
    const step = findChmodStep(setup, path);
    // Behind such a test, a missing execute bit may be how the hook was switched off.
    const isSkipped =
      isTestedFirst(script) && launch.shells.some(({ text }) => /\s-x\s/.test(text));
    const failure = isSkipped ? 'The test for "-x" skips it' : failureOf(launch);
    const cause = step ? `${failure} until ${quote(step)} has run` : failure;
    report({
      file: file ?? path,
      message: `${cause}: this script is not executable. Run "chmod +x" on ${basename(path)}.`,
      severity: step ? 'suggestion' : isSkipped ? 'warning' : undefined,
      loses: lossOf(launch),
      cause,
      fix: makeExecutable(path),
    });
  },
});
