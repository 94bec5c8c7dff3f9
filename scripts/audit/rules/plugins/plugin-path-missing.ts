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
  check(dead, { report }) {
    if (!dead.isHarmless) report(deadPathProblem(dead, 'so nothing loads from it'));
  },
});
