import { defineRule } from '../../rule.ts';
import { certainFaults } from './imports/faults.ts';

export default defineRule({
  id: 'import-not-a-file',
  severity: 'error',
  loses: 'component',
  summary: 'An import names a folder or a pattern.',
  reason:
    'An import loads exactly one file. Claude Code neither lists a folder nor expands a ' +
    'pattern. To load a whole folder of instructions, put it under .claude/rules/.',
  on: certainFaults('not-a-file'),
  check: (problem, { report }) => report(problem),
});
