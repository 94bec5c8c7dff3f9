import MarkdownIt from 'markdown-it';
import { lineStarts, shift, spanAt, type Span } from './span.ts';

export interface Block {
  /** `prose` is a paragraph, a heading or a table row, wherever it is nested. */
  kind: 'prose' | 'fence' | 'indented-code' | 'html';
  /** Whole lines, with any list or quote markers. */
  span: Span;
  /** A fence's info string. */
  info?: string;
  /** Whether a fence has its closing line. */
  closed?: boolean;
  /** A heading's level. */
  level?: number;
}

interface Link {
  target: string;
  /** The target alone. */
  span: Span;
  image: boolean;
}

export interface Outline {
  blocks: Block[];
  /** Inline code in prose, with its backticks. */
  codeSpans: Span[];
  /** Inline links and images in prose. */
  links: Link[];
}

const KINDS: Partial<Record<string, Block['kind']>> = {
  paragraph_open: 'prose',
  heading_open: 'prose',
  tr_open: 'prose',
  fence: 'fence',
  code_block: 'indented-code',
  html_block: 'html',
};

const INLINE_LINK =
  /(!?)\[[^[\]]*\]\(\s*(?:<([^<>\n]*)>|((?:[^\s()]|\([^\s()]*\))+))[^()\n]{0,200}\)/dg;

const VERBATIM_BREAKING_RULES = ['escape', 'entity', 'newline', 'strikethrough'];

let parser: InstanceType<typeof MarkdownIt> | undefined;
let inlineParser: typeof parser;

/** The structure of the Markdown from `start` on. It is costly: ask only when the text needs it. */
export function outline(text: string, start = 0): Outline {
  const blocks = blocksOf(text.slice(start)).map((block) => ({
    ...block,
    span: shift(block.span, start),
  }));
  const codeSpans: Span[] = [];
  const links: Link[] = [];
  for (const { kind, span } of blocks) {
    if (kind !== 'prose') continue;
    const prose = text.slice(span.start, span.end);
    const code = codeSpansIn(prose);
    for (const found of code) codeSpans.push(shift(found, span.start));
    for (const link of linksIn(blankOut(prose, code))) {
      links.push({ ...link, span: shift(link.span, span.start) });
    }
  }
  return { blocks, codeSpans, links };
}

/** The stretches of plain text in a prose block, between its emphasis, code, links and tags. */
export function textRuns(text: string, block: Span): Span[] {
  // Without these rules a token's content is its source, so it can be found there again.
  inlineParser ??= new MarkdownIt({ html: true }).disable(VERBATIM_BREAKING_RULES);
  const prose = text
    .slice(block.start, block.end)
    .replaceAll('\r', ' ')
    .replace(/\\[\\`*_[<]/g, '\\\\');
  const runs: Span[] = [];
  let cursor = 0;
  for (const { type, content } of inlineParser.parseInline(prose, {})[0]?.children ?? []) {
    const start = prose.indexOf(content, cursor);
    if (content === '' || start === -1) continue;
    cursor = start + content.length;
    if (type === 'text') runs.push(spanAt(block.start + start, content.length));
  }
  return runs;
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

function blocksOf(text: string): Block[] {
  // The inline pass is most of the cost and gives no offsets.
  parser ??= new MarkdownIt({ html: true }).disable(['inline', 'linkify', 'text_join']);
  const starts = lineStarts(text);
  const blocks: Block[] = [];
  // A lone carriage return would end a line for the parser and for nobody else.
  const tokens = parser.parse(text.replace(/\r(?!\n)/g, ' '), {});
  for (const { type, map, info, tag, content } of tokens) {
    const kind = KINDS[type];
    if (!kind || !map) continue;
    const span = { start: starts[map[0]] ?? text.length, end: starts[map[1]] ?? text.length };
    if (kind === 'fence') {
      const closed = map[1] - map[0] === countLines(content) + 2;
      blocks.push({ kind, span, info: info.trim(), closed });
    } else if (type === 'heading_open') blocks.push({ kind, span, level: Number(tag.slice(1)) });
    else blocks.push({ kind, span });
  }
  return blocks;
}

function countLines(text: string): number {
  return lineStarts(text).filter((start) => start < text.length).length;
}

/** A run of backticks opens a span that the next run of the same length closes. */
function codeSpansIn(prose: string): Span[] {
  const runs = [...prose.matchAll(/`+/g)].map((run) => spanAt(run.index, run[0].length));
  const closers = new Map<Span, Span | undefined>();
  const nextOfLength = new Map<number, Span>();
  for (const run of runs.toReversed()) {
    closers.set(run, nextOfLength.get(run.end - run.start));
    nextOfLength.set(run.end - run.start, run);
  }
  const spans: Span[] = [];
  for (const run of runs) {
    const closer = closers.get(run);
    const isInsideCode = run.start < (spans.at(-1)?.end ?? 0);
    if (!closer || isInsideCode || prose[run.start - 1] === '\\') continue;
    spans.push({ start: run.start, end: closer.end });
  }
  return spans;
}

function linksIn(prose: string): Link[] {
  return [...prose.matchAll(INLINE_LINK)].map((match) => {
    const [start, end] = match.indices?.[2] ?? match.indices?.[3] ?? [match.index, match.index];
    return { target: prose.slice(start, end), span: { start, end }, image: match[1] === '!' };
  });
}
