import { portablePath } from '../../../workspace/paths.ts';
import { makeExecutable } from '../../fix.ts';
import { defineRule } from '../../rule.ts';
import { launchedScripts } from '../../subjects/launches.ts';
import { failureOf, lossOf } from './failure.ts';

export default defineRule({
  id: 'script-not-executable',
  severity: 'error',
  loses: 'component',
  summary: 'A script that is run directly lacks the execute bit.',
  reason:
    'The system refuses to start it. A hook then fails without blocking anything, and an inline ' +
    'command aborts its skill. A script that is handed to an interpreter does not need the bit.',
  on: launchedScripts,
  check({ launch, path, file, interpreter }, { report, setup }) {
    if (!path || interpreter !== undefined || setup.disk.isExecutable(path) !== false) return;
    if (launch.shells.some(({ text }) => /\bchmod\s/.test(text))) return;
    report({
      file: file ?? path,
      message: `${failureOf(launch)}: this script is not executable. Run: chmod +x ${portablePath(setup.root, path)}`,
      loses: lossOf(launch),
      fix: makeExecutable(path),
    });
  },
});
