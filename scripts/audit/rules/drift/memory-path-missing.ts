import { defineRule } from '../../rule.ts';
import { stale } from './stale-claims.ts';

export default defineRule({
  id: 'memory-path-missing',
  severity: 'warning',
  loses: 'detail',
  summary: 'Instructions name a file or folder that does not exist.',
  reason:
    'Claude takes the path on trust, and searches for it or creates it anew. Examples, ' +
    'placeholders, ignored files and files that the text says to create are passed over.',
  on: stale('path'),
  check: (problem, { report }) => report(problem),
});
