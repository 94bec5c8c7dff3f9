// An instruction file as a row of statements, which wrapping and list markers do not change.
import { readFrontmatter } from '../../../host/frontmatter.ts';
import { wordsIn } from '../../../syntax/letters.ts';
import { passagesOf, type Passage } from '../../../syntax/passages.ts';
import { linesFrom, type Span } from '../../../syntax/span.ts';
import type { SourceFile } from '../../../workspace/disk.ts';
import { memoize } from '../../../workspace/memoize.ts';

/** A heading, a paragraph, a list item, a table row or a line of code. */
export interface Statement {
  kind: Passage['kind'];
  span: Span;
  /** Without a list marker. */
  text: string;
  /** Its words alone, by which copies are recognised. */
  key: string;
  /** The key without the facts, by which a copy is recognised after one of them was changed. */
  frame: string;
}

/** Code, a number, or a word that turns an instruction around. */
export const FACT = /`[^`\n]+`|\b\d+(?:\.\d+)*\b|\b(?:always|never)\b/gi;
const ITEM_MARKER = /^\s*(?:[-*+]\s|\d+[.)]\s|\|)/;
const FENCE = /^\s*(```|~~~)/;

export const statementsOf = memoize((file: SourceFile): Statement[] =>
  passagesOf(file.text, readFrontmatter(file).bodyStart).flatMap((passage) =>
    spansIn(file.text, passage).flatMap((span) => {
      const text = file.text.slice(span.start, span.end).replace(ITEM_MARKER, '');
      const key = wordsIn(text).join(' ');
      const frame = wordsIn(text.replace(FACT, ' ')).join(' ');
      return key === '' || FENCE.test(text) ? [] : { kind: passage.kind, span, text, key, frame };
    }),
  ),
);

function spansIn(text: string, { kind, span }: Passage): Span[] {
  const spans: Span[] = [];
  for (const line of linesFrom(text, span.start, span.end)) {
    const continued = kind === 'paragraph' && !ITEM_MARKER.test(line.text) && spans.at(-1);
    if (continued) continued.end = line.end;
    else spans.push({ start: line.start, end: line.end });
  }
  return spans;
}
