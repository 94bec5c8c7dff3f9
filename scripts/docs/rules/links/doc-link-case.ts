import { replace } from '../../../audit/fix.ts';
import { quote } from '../../../syntax/phrases.ts';
import { destinationsOf } from '../../links/destinations.ts';
import { wayTo } from '../../links/replacement.ts';
import { defineDocRule } from '../../rule.ts';

export default defineDocRule({
  id: 'doc-link-case',
  severity: 'error',
  summary: "A link differs from its file's name in letter case.",
  reason:
    'macOS and Windows ignore letter case, so the link works where it was written. GitHub, Linux and most web servers do not.',
  formats: ['markdown', 'rst'],
  check(page, { report }) {
    const { file } = page;
    for (const destination of destinationsOf(page)) {
      if (destination.state !== 'miscased') continue;
      const at = destination.address.pathSpan;
      const way = wayTo(page, destination.path, destination);
      const message = `This leads nowhere on GitHub or Linux, where letter case counts. Write ${quote(way)}.`;
      report({ file, at, message, fix: replace(file, at, way) });
    }
  },
});
