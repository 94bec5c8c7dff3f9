import { join } from 'node:path';
import { PATH_FIELDS } from '../../../host/plugins/manifest.ts';
import { defineRule } from '../../rule.ts';
import { deadPathProblem, deadPaths } from './path-faults.ts';

export default defineRule({
  id: 'plugin-path-missing',
  severity: 'error',
  loses: 'component',
  summary: 'A component path names nothing that Claude Code can load.',
  reason:
    'Paths count from the root of the plugin, may not leave it, and are not patterns. A "skills" ' +
    'path names a folder. The rest of the plugin loads, but a failed "commands" or "agents" path ' +
    'still takes the place of the default folder.',
  on: deadPaths,
  check(dead, { report, setup }) {
    if (dead.isHarmless) return;
    // Templates list every default location, whether the plugin has such components or not.
    const isUnused = !dead.meant && dead.path === join(setup.root, PATH_FIELDS[dead.key].usual);
    const severity = isUnused ? 'warning' : undefined;
    report({ ...deadPathProblem(dead, 'so nothing loads from it'), severity });
  },
});
