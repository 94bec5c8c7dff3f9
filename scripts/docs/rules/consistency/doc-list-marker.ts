import { edit } from '../../../audit/fix.ts';
import { count } from '../../../syntax/phrases.ts';
import { spanAt } from '../../../syntax/span.ts';
import type { SourceFile } from '../../../workspace/disk.ts';
import { groupBy } from '../../../workspace/group-by.ts';
import { isChangelog } from '../../changelog.ts';
import { outlineOf } from '../../page.ts';
import { defineDocRule } from '../../rule.ts';

interface Bullet {
  marker: string;
  column: number;
  offset: number;
}

const BULLET = /^([ \t>]*)([-*+])[ \t]/;

export default defineDocRule({
  id: 'doc-list-marker',
  severity: 'suggestion',
  summary: 'A page mixes "-", "*" and "+" as list markers.',
  reason:
    'Markdown starts a new list where the marker changes. A page may give each depth a marker ' +
    'of its own.',
  check(page, { report }) {
    if (isChangelog(page)) return;
    const { file } = page;
    for (const bullets of groupBy(bulletsOf(file), ({ column }) => [column]).values()) {
      const byMarker = [...groupBy(bullets, ({ marker }) => [marker])];
      const usual = byMarker.sort(([, a], [, b]) => b.length - a.length)[0]?.[0] ?? '-';
      const odd = bullets.filter(({ marker }) => marker !== usual);
      const edits = odd.map(({ offset }) => ({ span: spanAt(offset, 1), text: usual }));
      if (!edits[0]) continue;
      report({
        file,
        at: edits[0].span,
        message: `The lists on this page use "${usual}", except for ${count(odd.length, 'item')} from here on. Write "${usual}".`,
        fix: edit(file, edits),
      });
    }
  },
});

function bulletsOf(file: SourceFile): Bullet[] {
  return outlineOf(file).blocks.flatMap(({ kind, span }) => {
    const match = kind === 'prose' && BULLET.exec(file.text.slice(span.start, span.end));
    if (!match) return [];
    const [, lead = '', marker = ''] = match;
    return { marker, column: lead.length, offset: span.start + lead.length };
  });
}
