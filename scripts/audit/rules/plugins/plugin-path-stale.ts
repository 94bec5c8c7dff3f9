import { defineRule } from '../../rule.ts';
import { deadPathProblem, deadPaths } from './path-faults.ts';

export default defineRule({
  id: 'plugin-path-stale',
  severity: 'warning',
  loses: 'detail',
  summary: 'A component path fails, but what it means loads from the default place.',
  reason:
    'Claude Code reads skills/, hooks/hooks.json and .mcp.json whatever the manifest says. A wrong ' +
    'path to one of them loses nothing, but users may see a load error for the plugin.',
  on: deadPaths,
  check(dead, { report }) {
    if (dead.isHarmless) report(deadPathProblem(dead, 'so only the default location is read'));
  },
});
