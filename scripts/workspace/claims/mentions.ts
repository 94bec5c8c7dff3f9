// The code on a page, each piece with the words around it.
import type { Block, Outline } from '../../syntax/markdown.ts';
import { linesFrom, type Line, type Span } from '../../syntax/span.ts';

export interface Mention {
  form: 'span' | 'block';
  /** A span has one. Prompts and quote markers are left out. */
  lines: Line[];
  /** What its sentence says before it. For a block, the sentence that introduces it. */
  before: string;
  after: string;
  /** The sentence that opens the list or table in which it stands, and the title of its column. */
  lead: string;
  /** The headings above it, outermost first. Mentions in one section share the array. */
  headings: readonly string[];
}

const SHELL = /^(?:|(?:ba|z)?sh|shell|shell-?session|console|terminal|text)$/i;
const ITEM = /^[\s>]*(?:[-*+] |\d+[.)] |\|)/;
const SENTENCE_END = /(?<!\b(?:e\.g|i\.e|etc|vs|\d))[.!?](?=\s)/;
const PROMPT = /^[\s>]*(?:\$ )?/;
const RST_LITERAL = /``([^`\n]{1,200})``|:file:`([^`\n]{1,200})`/dg;
/** How far a sentence is followed, so that a paragraph of any length costs the same. */
const REACH = 240;

export function markdownMentions(text: string, { blocks, codeSpans }: Outline): Mention[] {
  const mentions: Mention[] = [];
  const pendingSpans = codeSpans.toReversed();
  let open: { level: number; title: string }[] = [];
  let headings: string[] = [];
  let lead = '';
  let columns: string[] = [];
  let previous = '';

  for (const block of blocks) {
    const { kind, span, level } = block;
    if (kind === 'fence') {
      const lines = shellLines(text, block);
      mentions.push({ form: 'block', lines, before: previous, after: '', lead, headings });
      previous = '';
    }
    if (kind !== 'prose') continue;

    const prose = text.slice(span.start, span.end).trim();
    const isItem = ITEM.test(prose);
    if (level !== undefined) {
      open = [
        ...open.filter((outer) => outer.level < level),
        { level, title: prose.slice(0, REACH) },
      ];
      headings = open.map(({ title }) => title);
    }
    if (!isItem) lead = '';
    if (!prose.startsWith('|')) columns = [];
    else if (columns.length === 0) columns = prose.slice(0, REACH).split('|');
    while ((pendingSpans.at(-1)?.start ?? Infinity) < span.end) {
      const code = pendingSpans.pop();
      if (!code) continue;
      const column = columns.length > 0 ? columnAt(columns, text, span, code) : '';
      mentions.push({ ...inSentence(text, code, span), lead: `${lead} ${column}`, headings });
    }
    previous = lastSentence(prose.slice(-REACH));
    if (!isItem && level === undefined) lead = previous;
  }
  return mentions;
}

/** The literals of a reStructuredText page. */
export function rstMentions(text: string): Mention[] {
  const headings: string[] = [];
  return [...text.matchAll(/(?:^.*\S.*(?:\r?\n|$))+/gm)].flatMap(({ 0: prose, index }) =>
    [...prose.matchAll(RST_LITERAL)].map((literal) => {
      const [start, end] = literal.indices?.[1] ?? literal.indices?.[2] ?? [0, 0];
      const code = { start: index + start - 1, end: index + end + 1 };
      const paragraph = { start: index, end: index + prose.length };
      return { ...inSentence(text, code, paragraph), lead: '', headings };
    }),
  );
}

function inSentence(text: string, code: Span, block: Span): Omit<Mention, 'lead' | 'headings'> {
  const written = text.slice(code.start, code.end);
  const marks = /^`+\s*/.exec(written)?.[0].length ?? 0;
  const inner = written.slice(marks, written.indexOf('`', marks)).trimEnd().replace(/\s/g, ' ');
  const start = code.start + marks;
  const following = text.slice(code.end, Math.min(block.end, code.end + REACH));
  return {
    form: 'span',
    lines: [{ text: inner, start, end: start + inner.length }],
    before: lastSentence(text.slice(Math.max(block.start, code.start - REACH), code.start)),
    after: following.split(SENTENCE_END)[0] ?? '',
  };
}

function columnAt(columns: readonly string[], text: string, row: Span, code: Span): string {
  const cells = text
    .slice(row.start, Math.min(code.start, row.start + REACH * 4))
    .split(/(?<!\\)\|/);
  return columns[cells.length - 1] ?? '';
}

function lastSentence(prose: string): string {
  return prose.split(SENTENCE_END).at(-1) ?? '';
}

/** Where some lines have a prompt, the others are output. */
function shellLines(text: string, { span, info = '', closed }: Block): Line[] {
  if (!SHELL.test(info.split(/[\s{]/)[0] ?? '')) return [];
  const lines = [...linesFrom(text, span.start, span.end)].slice(1, closed ? -1 : undefined);
  const prompted = lines.filter((line) => /^[\s>]*\$ /.test(line.text));
  return (prompted.length > 0 ? prompted : lines).map((line) => {
    const prompt = PROMPT.exec(line.text)?.[0].length ?? 0;
    return { text: line.text.slice(prompt), start: line.start + prompt, end: line.end };
  });
}
