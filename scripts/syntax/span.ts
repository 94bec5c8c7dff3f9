/** A half-open range of UTF-16 offsets into a file's decoded text. */
export interface Span {
  start: number;
  end: number;
}

/** Lines and columns count from 1. */
export interface Position {
  line: number;
  column: number;
}

export function spanAt(start: number, length = 0): Span {
  return { start, end: start + length };
}

export function shift({ start, end }: Span, by: number): Span {
  return { start: start + by, end: end + by };
}

export function contains(span: Span, offset: number): boolean {
  return offset >= span.start && offset < span.end;
}

/** Where `needle` first stands inside `span`, or undefined when escapes or folding hide it. */
export function findWithin(text: string, span: Span, needle: string): Span | undefined {
  const index = text.slice(span.start, span.end).indexOf(needle);
  return index === -1 ? undefined : spanAt(span.start + index, needle.length);
}

/** The line that holds `offset`, without its line end. */
export function lineAround(text: string, offset: number): Span {
  const start = offset === 0 ? 0 : text.lastIndexOf('\n', offset - 1) + 1;
  const newline = text.indexOf('\n', offset);
  const end = newline === -1 ? text.length : newline;
  return { start, end: end > start && text[end - 1] === '\r' ? end - 1 : end };
}

export function lineStarts(text: string): number[] {
  const starts = [0];
  for (let at = text.indexOf('\n'); at !== -1; at = text.indexOf('\n', at + 1)) starts.push(at + 1);
  return starts;
}

export function positionAt(starts: readonly number[], offset: number): Position {
  let low = 0;
  let high = starts.length - 1;
  while (low < high) {
    const middle = Math.ceil((low + high) / 2);
    if ((starts[middle] ?? 0) <= offset) low = middle;
    else high = middle - 1;
  }
  return { line: low + 1, column: offset - (starts[low] ?? 0) + 1 };
}

/** For one offset. For many, keep the `lineStarts` and ask `positionAt`. */
export function lineNumberAt(text: string, offset: number): number {
  return positionAt(lineStarts(text), offset).line;
}

/** The line end that new lines in this text should have. */
export function lineEndOf(text: string): string {
  return text.includes('\r\n') ? '\r\n' : '\n';
}

export function withPlainLineEnds(text: string): string {
  return text.replaceAll('\r\n', '\n');
}

export interface Line extends Span {
  /** Without the line end, like the span. */
  text: string;
}

/** The lines from `start` on, read only as far as the caller goes. */
export function* linesFrom(text: string, start: number, end = text.length): Generator<Line> {
  let at = start;
  while (at < end) {
    const newline = text.indexOf('\n', at);
    const stop = newline === -1 ? end : Math.min(newline, end);
    const line = text.slice(at, stop).replace(/\r$/, '');
    yield { start: at, end: at + line.length, text: line };
    at = stop + 1;
  }
}
