import { defineRule } from '../../rule.ts';
import { certainFaults } from './imports/faults.ts';

export default defineRule({
  id: 'import-missing',
  severity: 'error',
  loses: 'component',
  summary: 'An import names a file that does not exist.',
  reason:
    'Claude Code skips such an import without a word. It guesses no extension, and on Linux the ' +
    'letter case must match too.',
  on: certainFaults('missing'),
  check: (problem, { report }) => report(problem),
});
