import { webLinksOf } from '../../external/web-links.ts';
import { defineDocRule } from '../../rule.ts';

export default defineDocRule({
  id: 'doc-external-link-broken',
  severity: 'warning',
  formats: ['markdown', 'rst'],
  summary: 'A link to the web leads nowhere. Checked only with --external.',
  reason:
    'The server answers 404 or 410, or the host no longer exists. claire asks as a visitor who ' +
    'is not signed in, so a private page may look the same.',
  check(page, { report, verdicts }) {
    if (!verdicts) return;
    for (const { url, span } of webLinksOf(page)) {
      const verdict = verdicts.get(url);
      if (verdict?.state !== 'broken' && verdict?.state !== 'unknown-host') continue;
      report({
        file: page.file,
        at: span,
        message: `This link leads nowhere: ${verdict.cause}. Write the page’s new address, or remove the link.`,
      });
    }
  },
});
