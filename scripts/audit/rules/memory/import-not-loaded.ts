import { defineRule } from '../../rule.ts';
import { doubtfulFaults } from './imports/faults.ts';

export default defineRule({
  id: 'import-not-loaded',
  severity: 'warning',
  loses: 'detail',
  summary: 'Something that may be meant as an import loads nothing.',
  reason:
    'The text names a file or folder after an "@", but Claude Code imports nothing: the path ' +
    'leads nowhere, is written loosely, or stands in code. That is harmless if it is only a ' +
    'pointer, and then it is clearer without the "@".',
  on: doubtfulFaults,
  check: (problem, { report }) => report(problem),
});
