import { readFrontmatter } from '../../host/frontmatter.ts';
import { applyEdits, originalOffset, type TextEdit } from '../../syntax/edit.ts';
import { fencesIn, type FenceLine } from '../../syntax/fences.ts';
import { lineAround, linesFrom, spanAt, type Span } from '../../syntax/span.ts';
import type { SourceFile } from '../../workspace/disk.ts';

/** A fenced block of code. */
export interface Example {
  /** In small letters; empty when the fence names none. */
  language: string;
  opening: FenceLine;
  closing: FenceLine;
  /** Without the indentation and the quote markers that its lines share. */
  code: string;
  /** Where a part of the code stands in the page. */
  locate: (span: Span) => Span;
}

export interface ExampleFault {
  /** In the example's code. */
  span: Span;
  /** As a phrase. */
  problem: string;
  /** Deleting the span mends it. */
  isSurplus?: boolean;
}

export function examplesOf(file: SourceFile): Example[] {
  const { text } = file;
  return fencesIn(text, readFrontmatter(file).bodyStart).flatMap(({ opening, closing }) => {
    if (!closing) return [];
    const start = text.indexOf('\n', opening.span.end) + 1;
    const body = text.slice(start, lineAround(text, closing.span.start).start);
    const margins = marginsOf(body, opening.lead.length);
    return {
      language: /^[\w+-]*/.exec(opening.info)?.[0].toLowerCase() ?? '',
      opening,
      closing,
      code: applyEdits(body, margins),
      locate: (span: Span): Span =>
        spanAt(start + originalOffset(margins, span.start + 1) - 1, span.end - span.start),
    };
  });
}

function marginsOf(body: string, width: number): TextEdit[] {
  if (width === 0) return [];
  return [...linesFrom(body, 0)].map(({ start, text }) => ({
    span: spanAt(start, text.slice(0, width).search(/[^ \t>]|$/)),
    text: '',
  }));
}
