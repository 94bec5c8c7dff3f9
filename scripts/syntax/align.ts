import type { Span } from './span.ts';
import type { LocateSpan } from './string-span.ts';

const ESCAPED: Partial<Record<string, string>> = { '\n': '\\n', '\t': '\\t' };

/**
 * Finds the parts of `value` at `span` of a script, where quotes and backslashes stand among them.
 * Unlike `locatorFor`, it needs no knowledge of the language's quoting.
 */
export function alignment(source: string, span: Span, value: string): LocateSpan {
  const written = source.slice(span.start, span.end);
  const places: Span[] = [];
  let at = 0;
  for (const character of value.split('')) {
    const escape = ESCAPED[character];
    const wanted = escape && written.startsWith(escape, at) ? escape : character;
    const found = written.indexOf(wanted, at);
    // What stands for an interpolation is not written, and takes no room.
    const end = found === -1 ? at : found + wanted.length;
    const start = found > at && written[found - 1] === '\\' ? found - 1 : Math.max(found, at);
    places.push({ start: span.start + start, end: span.start + end });
    at = end;
  }
  return ({ start, end }) => {
    const [first, last] = [places[start], places[Math.max(start, end - 1)]];
    return first && last ? { start: first.start, end: last.end } : span;
  };
}
