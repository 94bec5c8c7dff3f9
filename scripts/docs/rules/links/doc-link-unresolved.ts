import { deadLinksOf } from '../../links/dead-links.ts';
import { defineDocRule } from '../../rule.ts';

export default defineDocRule({
  id: 'doc-link-unresolved',
  severity: 'warning',
  summary: 'A link, an image, an include or a toctree entry probably leads nowhere.',
  reason:
    'The target is not in the repository, and git does not ignore it. This is only a warning because a build may supply the file, or the link may be an illustration.',
  formats: ['markdown', 'rst'],
  check(page, { report }) {
    for (const link of deadLinksOf(page)) if (!link.isCertain) report(link);
  },
});
