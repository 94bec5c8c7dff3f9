import type { Span } from '../../syntax/span.ts';
import type { SourceFile } from '../../workspace/disk.ts';
import { memoize } from '../../workspace/memoize.ts';
import { outlineOf } from '../page.ts';
import { renderedTextOf } from './rendered-text.ts';

/** What each pair of square brackets in prose encloses. Pairs nest, as a badge does in a link. */
export const bracketsOf = memoize((file: SourceFile): Span[] => {
  const text = renderedTextOf(file);
  const pairs: Span[] = [];
  for (const { kind, span } of outlineOf(file).blocks) {
    if (kind !== 'prose') continue;
    const starts: number[] = [];
    for (const { 0: mark, index } of text.slice(span.start, span.end).matchAll(/\\.|[[\]]/g)) {
      if (mark === '[') starts.push(span.start + index + 1);
      const start = mark === ']' ? starts.pop() : undefined;
      if (start !== undefined) pairs.push({ start, end: span.start + index });
    }
  }
  return pairs;
});
