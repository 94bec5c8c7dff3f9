import { unescape } from 'node:querystring';
import { quote } from '../../../syntax/phrases.ts';
import { lineAround, type Span } from '../../../syntax/span.ts';
import { headingsOf } from '../../links/headings.ts';
import { linksOf } from '../../links/links.ts';
import type { Page } from '../../page.ts';
import { defineDocRule } from '../../rule.ts';
import { siblingGroups } from './sibling-groups.ts';

interface Entry extends Span {
  anchor: string;
}

const ITEM_START = /^\s*(?:[-*+]|\d+[.)])\s+[*_]*$/;
const ITEM_END = /^\)[*_]*(?: *$| [-–—] )/;
const MIN_ENTRIES = 3;
/** A list that names fewer of the headings at a level is a selection. */
const MIN_COVERAGE = 2 / 3;

export default defineDocRule({
  id: 'doc-contents-incomplete',
  severity: 'suggestion',
  summary: 'The contents list leaves out a heading.',
  reason:
    'A list that names most of the sections is taken to name all, so readers miss the rest. An ' +
    'entry whose heading is gone is reported as a broken link.',
  check(page, { report }) {
    const entries = firstList(entriesOf(page), page.file.text);
    const listed = new Set(entries.map(({ anchor }) => anchor));
    const end = entries.at(-1)?.end ?? Infinity;
    const below = headingsOf(page.file).filter(({ span }) => span.start > end);
    for (const siblings of siblingGroups(below)) {
      const missing = siblings.filter(({ anchor }) => !listed.has(anchor.toLowerCase()));
      if (siblings.length - missing.length < siblings.length * MIN_COVERAGE) continue;
      for (const { text, anchor, span } of missing) {
        const message = `The contents list leaves out ${quote(text)}. Add a link to "#${anchor}".`;
        report({ file: page.file, at: span, message });
      }
    }
  },
});

/** The list items that are a link into the page itself, perhaps with a dash and a gloss. */
function entriesOf(page: Page): Entry[] {
  const { text } = page.file;
  return linksOf(page).flatMap(({ target, span, label }) => {
    if (!label || !target.startsWith('#')) return [];
    const line = lineAround(text, label.span.start);
    const isItem =
      ITEM_START.test(text.slice(line.start, label.span.start - 1)) &&
      ITEM_END.test(text.slice(span.end, line.end));
    return isItem ? { ...line, anchor: unescape(target.slice(1)).toLowerCase() } : [];
  });
}

/** The first run of entries that no heading interrupts, if it is long enough to be the contents. */
function firstList(entries: Entry[], text: string): Entry[] {
  const next = entries.findIndex(({ start }, index) =>
    text.slice(entries[index - 1]?.end ?? start, start).includes('\n#'),
  );
  const list = next === -1 ? entries : entries.slice(0, next);
  return list.length < MIN_ENTRIES ? [] : list;
}
