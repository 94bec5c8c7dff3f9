import { spanAt, type Span } from './span.ts';
import type { StringNode } from './tree.ts';

/** Maps a span in some text to one in the file that holds it. */
export type LocateSpan = (span: Span) => Span;

const ESCAPE = /\\(?:u[\da-fA-F]{4}|x[\da-fA-F]{2}|[^\r\n])/y;

/** Finds the parts of a JSON or YAML string's value in the file, past escapes and folded lines. */
export function locatorFor(text: string, node: Pick<StringNode, 'span' | 'value'>): LocateSpan {
  let places: Span[] | undefined;
  return ({ start, end }) => {
    places ??= placesOf(text, node);
    const [first, last] = [places[start], places[Math.max(start, end - 1)]];
    return first && last ? { start: first.start, end: last.end } : node.span;
  };
}

/** Where each character of the value is written. */
function placesOf(text: string, { span, value }: Pick<StringNode, 'span' | 'value'>): Span[] {
  const opener = text.charAt(span.start);
  const places: Span[] = [];
  let at = /[|>]/.test(opener) ? text.indexOf('\n', span.start) + 1 : span.start;
  if (/["']/.test(opener)) at++;
  while (at < span.end && places.length < value.length) {
    const [wanted, found] = [value.charAt(places.length), text.charAt(at)];
    ESCAPE.lastIndex = at;
    const escape = opener === '"' ? ESCAPE.exec(text)?.[0] : undefined;
    const length = escape?.length ?? (opener === "'" && found === "'" ? 2 : 1);
    const isFoldedLine = wanted === ' ' && found === '\n';
    if (escape !== undefined || wanted === found || isFoldedLine) places.push(spanAt(at, length));
    at += length;
  }
  return places;
}
