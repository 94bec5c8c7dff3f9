// Code spans and links, with the offsets that markdown-it does not give.
import { shift, spanAt, type Span } from './span.ts';

interface Link {
  target: string;
  /** The target alone. */
  span: Span;
  image: boolean;
}

export interface InlineParts {
  /** Inline code in prose, with its backticks. */
  codeSpans: Span[];
  /** Inline links and images in prose. */
  links: Link[];
}

const INLINE_LINK =
  /(!?)\[[^[\]]*\]\(\s*(?:<([^<>\n]*)>|((?:[^\s()]|\([^\s()]*\))+))[^()\n]{0,200}\)/dg;

export function inlinePartsOf(text: string, proseBlocks: readonly Span[]): InlineParts {
  const parts: InlineParts = { codeSpans: [], links: [] };
  for (const { start, end } of proseBlocks) {
    const prose = text.slice(start, end);
    const code = prose.includes('`') ? codeSpansIn(prose) : [];
    for (const span of code) parts.codeSpans.push(shift(span, start));
    if (!prose.includes('](')) continue;
    for (const link of linksIn(blankOut(prose, code)))
      parts.links.push({ ...link, span: shift(link.span, start) });
  }
  return parts;
}

/** Replaces the ordered spans with spaces, so that offsets and lines stay as they are. */
export function blankOut(text: string, spans: readonly Span[]): string {
  let result = '';
  for (const { start, end } of spans) {
    const from = Math.max(start, result.length);
    result += text.slice(result.length, from) + text.slice(from, end).replace(/[^\n]/g, ' ');
  }
  return result + text.slice(result.length);
}

/** A run of backticks opens a span that the next run of the same length closes. */
function codeSpansIn(prose: string): Span[] {
  const runs = [...prose.matchAll(/`+/g)].map((run) => spanAt(run.index, run[0].length));
  const closers = new Map<Span, Span | undefined>();
  const nextOfLength = new Map<number, Span>();
  for (const run of runs.toReversed()) {
    closers.set(run, nextOfLength.get(run.end - unescapedStart(prose, run)));
    nextOfLength.set(run.end - run.start, run);
  }
  const spans: Span[] = [];
  for (const run of runs) {
    const closer = closers.get(run);
    const isInsideCode = run.start < (spans.at(-1)?.end ?? 0);
    if (closer && !isInsideCode) spans.push({ start: unescapedStart(prose, run), end: closer.end });
  }
  return spans;
}

/** A backslash escapes the first backtick of an opening run, unless it is escaped itself. */
function unescapedStart(prose: string, { start }: Span): number {
  let backslashes = 0;
  while (prose[start - backslashes - 1] === '\\') backslashes++;
  return start + (backslashes % 2);
}

function linksIn(prose: string): Link[] {
  return [...prose.matchAll(INLINE_LINK)].map((match) => {
    const [start, end] = match.indices?.[2] ?? match.indices?.[3] ?? [match.index, match.index];
    return { target: prose.slice(start, end), span: { start, end }, image: match[1] === '!' };
  });
}
