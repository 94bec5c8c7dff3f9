import { defineRule } from '../../rule.ts';
import { certainFaults } from './imports/faults.ts';

export default defineRule({
  id: 'import-after-unclosed-block',
  severity: 'error',
  loses: 'component',
  summary: 'An unclosed code fence or comment swallows an import.',
  reason:
    'Claude Code looks for no imports in code or comments, and one that is never closed runs on ' +
    'over all that follows.',
  supersedes: ['memory-block-unclosed'],
  on: certainFaults('after-unclosed'),
  check: (problem, { report }) => report(problem),
});
