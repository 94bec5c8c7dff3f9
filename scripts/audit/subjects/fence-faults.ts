// Finds frontmatter that does not begin or end, for Claude Code, where its author meant it to.
import { FIELDS } from '../../host/fields.ts';
import { readFrontmatter } from '../../host/frontmatter.ts';
import { isUtf16 } from '../../syntax/encoding.ts';
import { lineAround, linesFrom, spanAt, type Span } from '../../syntax/span.ts';
import type { MarkdownFile } from '../../workspace/discovery/setup.ts';

type Subject = MarkdownFile & { kind: keyof typeof FIELDS };

export interface FenceFault {
  kind: 'utf16' | 'not-first' | 'wrong-fence' | 'code-fence' | 'unclosed' | 'cut';
  /** The opening fence, empty where there is none; for `cut`, the dashes that end the block. */
  at: Span;
  /** The lines that were meant as fields. */
  fields: Span;
}

/** Blank space, comments and headings. */
const PREAMBLE = /^(?:[\s\u200b]+|<!--[\s\S]*?-->|(?:#|\/\/).*)*/;
const FIELD_KEY = /^[ \t]*([\w-]+)[ \t]*[:=]/;
const CODE_FENCE = /^(?:```|~~~)/;
const FENCE_LOOKALIKE = /^(?:[-+*_=.—–][ \t]?)+(?:yaml|#.*)?$/;
/** How far down a skill or agent is searched for frontmatter under ordinary text. */
const SEARCHED_CHARACTERS = 600;
const MAX_LINES_ABOVE_RULE = 5;

export function findFenceFault(subject: Subject): FenceFault | undefined {
  const { file, frontmatter } = subject;
  if (isUtf16(file.encoding)) return { kind: 'utf16', at: spanAt(0), fields: spanAt(0) };
  if (!frontmatter.block) return unseenBlock(subject) ?? blockUnderText(subject);
  return runawayBlock(subject, frontmatter.block) ?? cutBlock(file.text, frontmatter.block);
}

export function isFenceLookalike(line: string): boolean {
  return FENCE_LOOKALIKE.test(line.trim()) || CODE_FENCE.test(line);
}

function unseenBlock(subject: Subject): FenceFault | undefined {
  const { text } = subject.file;
  const start = PREAMBLE.exec(text)?.[0].length ?? 0;
  const [first, second] = linesFrom(text, start);
  if (!first || !second) return undefined;
  const isUnderText = text.slice(0, start).trim() !== '';

  if (first.text.trim() === '---') {
    return faultAt(subject, start === 0 ? 'unclosed' : 'not-first', first, second.start);
  }
  if (CODE_FENCE.test(first.text)) {
    const fieldsStart = second.text.trim() === '---' ? second.end : second.start;
    const fault = faultAt(subject, 'code-fence', first, fieldsStart);
    // Under a heading it may be a sample of some other YAML.
    const isSample = isUnderText && !keysIn(text, fault?.fields ?? first).includes('description');
    return isSample ? undefined : fault;
  }
  if (isFenceLookalike(first.text)) return faultAt(subject, 'wrong-fence', first, second.start);
  if (isUnderText && subject.kind !== 'agent' && subject.kind !== 'skill') return undefined;
  const dashes = spanAt(start, /^-{3,}[ \t]*/.exec(first.text)?.[0].length);
  return faultAt(subject, 'wrong-fence', dashes, dashes.end);
}

/** A command or a rule needs no frontmatter, so a block further down is not taken for it. */
function blockUnderText(subject: Subject): FenceFault | undefined {
  if (subject.kind !== 'agent' && subject.kind !== 'skill') return undefined;
  const head = subject.file.text.slice(0, SEARCHED_CHARACTERS);
  const start = head.search(/^---\r?\n(?:name|description):/m);
  if (start <= 0 || /```|~~~/.test(head.slice(0, start))) return undefined;
  return faultAt(subject, 'not-first', spanAt(start, 3), start + 3);
}

/** With no closing fence, the block runs on to a rule or a table in the body. */
function runawayBlock(subject: Subject, block: Span): FenceFault | undefined {
  const { file, frontmatter, kind } = subject;
  if (frontmatter.state !== 'dropped') return undefined;
  const fault = faultAt(subject, 'unclosed', spanAt(0, 3), block.start);
  if (!fault) return undefined;
  const closed = `${file.text.slice(0, fault.fields.end)}\n---`;
  if (readFrontmatter({ ...file, text: closed }).state === 'dropped') return undefined;
  const rest = file.text.slice(fault.fields.end, block.end);
  const [next = '', ...others] = rest.trim().split('\n');
  const isBody = /^#+ /.test(next) ? others.length > 0 : /^\r?\n\s*\n/.test(rest);
  const hasMoreFields = keysIn(file.text, { start: fault.fields.end, end: block.end }).some((key) =>
    FIELDS[kind].includes(key),
  );
  // A body of this length would have a heading, so the text is the rest of the description.
  const isDescription =
    keysIn(file.text, fault.fields).at(-1) === 'description' &&
    !/^#+ /m.test(rest) &&
    others.length > MAX_LINES_ABOVE_RULE;
  if (isDescription || hasMoreFields || next === '' || next.includes('<example')) return undefined;
  return isBody || isFenceLookalike(next) ? fault : undefined;
}

function cutBlock(text: string, block: Span): FenceFault | undefined {
  const line = lineAround(text, block.end);
  if (line.start === block.end) return undefined;
  const isComment = text.slice(line.start, block.end).startsWith('#');
  const cutsLine = !isComment && /[^-\s]/.test(text.slice(block.end, line.end));
  const after = text.slice(line.end);
  const cutsBlock = /^\s*\n(?:[ \t]+\S|[\w-]+:)/.test(after) && /^---\s*$/m.test(after);
  const at = spanAt(block.end, /^-+/.exec(text.slice(block.end, line.end))?.[0].length);
  return cutsLine || cutsBlock ? { kind: 'cut', at, fields: block } : undefined;
}

/** The fault, if fields of this kind of file stand at `from`. Any YAML may have a `name`. */
function faultAt(
  { file, kind: fileKind }: Subject,
  kind: FenceFault['kind'],
  at: Span,
  from: number,
): FenceFault | undefined {
  const known = FIELDS[fileKind];
  const fields = fieldLines(file.text, from, known);
  const isMeant = keysIn(file.text, fields).some((key) => key !== 'name' && known.includes(key));
  return isMeant ? { kind, at, fields } : undefined;
}

/** The run of `key: value` lines at `from`. After a gap, only a known field, an indent or a list goes on. */
function fieldLines(text: string, from: number, known: readonly string[]): Span {
  let span: Span | undefined;
  let isAfterGap = false;
  let takesItems = false;
  for (const line of linesFrom(text, from)) {
    if (line.text.trim() === '' || line.text.startsWith('#')) {
      isAfterGap = span !== undefined;
      continue;
    }
    const key = FIELD_KEY.exec(line.text)?.[1];
    const isItem = line.text.startsWith('- ');
    const continues =
      span !== undefined &&
      (/^\s/.test(line.text) ||
        (isAfterGap ? isItem && takesItems : isItem || /^[\]}]/.test(line.text)));
    if (!continues && (key === undefined || (isAfterGap && !known.includes(key)))) break;
    span = { start: span?.start ?? line.start, end: line.end };
    isAfterGap = false;
    takesItems = isItem || line.text.trimEnd().endsWith(':');
  }
  return span ?? spanAt(from);
}

function keysIn(text: string, { start, end }: Span): string[] {
  return [...linesFrom(text, start, end)].flatMap((line) => FIELD_KEY.exec(line.text)?.[1] ?? []);
}
