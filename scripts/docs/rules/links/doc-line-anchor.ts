import { lineCount } from '../../../syntax/passages.ts';
import { count, quote } from '../../../syntax/phrases.ts';
import { destinationsOf } from '../../links/destinations.ts';
import { defineDocRule } from '../../rule.ts';

const LINES = /^L(\d+)(?:C\d+)?(?:-L?(\d+)(?:C\d+)?)?$/;

export default defineDocRule({
  id: 'doc-line-anchor',
  severity: 'warning',
  summary: 'A link names a line beyond the end of its file.',
  reason:
    'The file has shrunk since the link was written, so the link no longer shows what it meant. A permalink to a commit stays true.',
  check(page, { report }) {
    for (const { state, path, address } of destinationsOf(page)) {
      const [, first, last = first] = LINES.exec(address.fragment) ?? [];
      const target = last && state !== 'missing' ? page.project.disk.text(path) : undefined;
      if (!target || Number(last) <= lineCount(target.text)) continue;
      const length = count(lineCount(target.text), 'line');
      report({
        file: page.file,
        at: address.fragmentSpan,
        message: `There is no line ${Number(last)}: ${quote(address.path)} has ${length}. Link to where the text is now.`,
      });
    }
  },
});
