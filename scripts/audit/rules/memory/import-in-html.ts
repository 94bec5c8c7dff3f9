import { defineRule } from '../../rule.ts';
import { certainFaults } from './imports/faults.ts';

export default defineRule({
  id: 'import-in-html',
  severity: 'error',
  loses: 'component',
  summary: 'An import stands in an HTML block.',
  reason:
    'A line that holds only a tag, such as <rules> or <details>, opens an HTML block that lasts ' +
    'until the next blank line. Claude Code looks for no imports in it.',
  on: certainFaults('in-block'),
  check: (problem, { report }) => report(problem),
});
