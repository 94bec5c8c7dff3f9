import { defineDocRule } from '../../rule.ts';
import { reportStale } from './claims.ts';

export default defineDocRule({
  id: 'doc-claim-doubtful',
  severity: 'suggestion',
  summary: 'A path or script does not exist, on a page that may speak of another project.',
  reason:
    "Too little else on the page holds for this repository. Either it is about the reader's " +
    'project, as a tutorial is, or it is badly out of date.',
  formats: ['markdown', 'rst'],
  check: reportStale('doubtful'),
});
