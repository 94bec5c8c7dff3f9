import { deadLinksOf } from '../../links/dead-links.ts';
import { defineDocRule } from '../../rule.ts';

export default defineDocRule({
  id: 'doc-link-broken',
  severity: 'error',
  summary: 'A link or an image leads to a file that is not in the repository.',
  reason:
    'A code host resolves a relative link from the folder of the page that holds it. No site generator builds this page, and git does not ignore the target, so the reader gets "not found".',
  check(page, { report }) {
    for (const link of deadLinksOf(page)) if (link.isCertain) report(link);
  },
});
