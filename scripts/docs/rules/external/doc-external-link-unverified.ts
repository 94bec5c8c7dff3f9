import { webLinksOf } from '../../external/web-links.ts';
import { defineDocRule } from '../../rule.ts';

export default defineDocRule({
  id: 'doc-external-link-unverified',
  severity: 'suggestion',
  formats: ['markdown', 'rst'],
  summary: 'A link to the web gave no clear answer. Checked only with --external.',
  reason:
    'Servers turn scripts away, limit their rate and have bad days. None of that shows that the ' +
    'page is gone.',
  check(page, { report, verdicts }) {
    if (!verdicts) return;
    for (const { url, span } of webLinksOf(page)) {
      const verdict = verdicts.get(url);
      if (verdict?.state !== 'unverified') continue;
      report({
        file: page.file,
        at: span,
        message: `This link could not be checked: ${verdict.cause}. Try it in a browser.`,
      });
    }
  },
});
