import { defineRule } from '../../rule.ts';
import { certainFaults } from './imports/faults.ts';

export default defineRule({
  id: 'import-wrong-base',
  severity: 'error',
  loses: 'component',
  summary: 'An import is written from the wrong folder.',
  reason:
    'An import counts from the folder of the file that holds it, not from the root of the ' +
    'project. In .claude/CLAUDE.md, a file in docs/ is "@../docs/x.md". A leading "/" means the ' +
    'root of the disk.',
  on: certainFaults('wrong-base'),
  check: (problem, { report }) => report(problem),
});
