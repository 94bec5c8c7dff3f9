import { defineRule } from '../../rule.ts';
import { certainFaults } from './imports/faults.ts';

export default defineRule({
  id: 'import-too-deep',
  severity: 'error',
  loses: 'component',
  summary: 'An import lies at the end of too long a chain.',
  reason:
    'Imported files may import others, for four hops from a memory or rule file. The fifth is ' +
    'skipped silently.',
  on: certainFaults('too-deep'),
  check: (problem, { report }) => report(problem),
});
