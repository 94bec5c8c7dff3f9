import type MarkdownIt from 'markdown-it';
import { LimitExceeded, markdownExcess, MAX_NESTING } from './limits.ts';
import { inlinePartsOf, type InlineParts } from './markdown-inline.ts';
import { lineCount } from './passages.ts';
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

export interface Outline extends InlineParts {
  blocks: Block[];
}

const KINDS: Partial<Record<string, Block['kind']>> = {
  paragraph_open: 'prose',
  heading_open: 'prose',
  tr_open: 'prose',
  fence: 'fence',
  code_block: 'indented-code',
  html_block: 'html',
};

const VERBATIM_BREAKING_RULES = ['escape', 'entity', 'newline', 'strikethrough'];

/** The parser drops what is deeper in silence. It counts a list as two levels, and a tab can hold two lists. */
const MAX_BLOCK_LEVELS = 5 * MAX_NESTING;

let parser: InstanceType<typeof MarkdownIt> | undefined;
let inlineParser: typeof parser;
let fullParser: typeof parser;

/** The structure of the Markdown from `start` on. It is costly: ask only when the text needs it. */
export function outline(text: string, start = 0): Outline {
  const excess = markdownExcess(text);
  if (excess) throw new LimitExceeded(excess);
  const blocks = blocksOf(text.slice(start)).map((block) => ({
    ...block,
    span: shift(block.span, start),
  }));
  const prose = blocks.filter(({ kind }) => kind === 'prose').map(({ span }) => span);
  return { blocks, ...inlinePartsOf(text, prose) };
}

/** The stretches of plain text in a prose block, between its emphasis, code, links and tags. */
export function textRuns(text: string, block: Span): Span[] {
  // Without these rules a token's content is its source, so it can be found there again.
  inlineParser ??= newParser().disable(VERBATIM_BREAKING_RULES);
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

/** What a reader sees of inline Markdown: its words and code, without images or tags. */
export function plainText(source: string): string {
  if (!/[\\`*_~[<&]/.test(source)) return source;
  fullParser ??= newParser();
  // The definitions are elsewhere, so each reference link is given an empty target.
  const inline = source.replace(/\]\[[^[\]`]*\](?!`)/g, ']()');
  return (fullParser.parseInline(inline, {})[0]?.children ?? [])
    .filter(({ type }) => type.startsWith('text') || type === 'code_inline')
    .map(({ content }) => content)
    .join('');
}

function blocksOf(text: string): Block[] {
  // The inline pass is most of the cost and gives no offsets.
  parser ??= newParser(MAX_BLOCK_LEVELS).disable(['inline', 'linkify', 'text_join']);
  const starts = lineStarts(text);
  const blocks: Block[] = [];
  // A lone carriage return would end a line for the parser and for nobody else.
  const tokens = parser.parse(text.replace(/\r(?!\n)/g, ' '), {});
  for (const { type, map, info, tag, content } of tokens) {
    const kind = KINDS[type];
    if (!kind || !map) continue;
    const span = { start: starts[map[0]] ?? text.length, end: starts[map[1]] ?? text.length };
    if (kind === 'fence') {
      const closed = map[1] - map[0] === lineCount(content) + 2;
      blocks.push({ kind, span, info: info.trim(), closed });
    } else if (type === 'heading_open') blocks.push({ kind, span, level: Number(tag.slice(1)) });
    else blocks.push({ kind, span });
  }
  return blocks;
}

function newParser(maxNesting = MAX_NESTING): InstanceType<typeof MarkdownIt> {
  // eslint-disable-next-line @typescript-eslint/no-require-imports -- it is slow to load, and most audits never need it
  const Parser = require('markdown-it') as typeof MarkdownIt;
  return new Parser({ html: true, maxNesting });
}
