import type { Span } from './span.ts';

export interface TextEdit {
  span: Span;
  text: string;
}

/** Applies edits that do not overlap, each placed in the original text. */
export function applyEdits(text: string, edits: readonly TextEdit[]): string {
  let result = '';
  let copied = 0;
  for (const edit of edits.toSorted((a, b) => a.span.start - b.span.start)) {
    result += text.slice(copied, edit.span.start) + edit.text;
    copied = edit.span.end;
  }
  return result + text.slice(copied);
}

/** Maps an offset in the result of `applyEdits` back to the original text. */
export function originalOffset(edits: readonly TextEdit[], offset: number): number {
  let growth = 0;
  for (const { span, text } of edits) {
    const start = span.start + growth;
    if (offset <= start) break;
    if (offset < start + text.length) return Math.min(span.start + offset - start, span.end);
    growth += text.length - (span.end - span.start);
  }
  return offset - growth;
}
