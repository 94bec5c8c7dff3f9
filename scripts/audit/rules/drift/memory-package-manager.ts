import { defineRule } from '../../rule.ts';
import { stale } from './stale-claims.ts';

export default defineRule({
  id: 'memory-package-manager',
  severity: 'warning',
  loses: 'detail',
  summary: 'Instructions use another package manager than the one that wrote the lockfile.',
  reason:
    'Claude follows the instructions, so it installs versions other than the locked ones and ' +
    'leaves a second lockfile behind. Running a script with another manager, or naming one in ' +
    'prose, counts only in a file that never names the right one.',
  on: stale('package-manager'),
  check: (problem, { report }) => report(problem),
});
