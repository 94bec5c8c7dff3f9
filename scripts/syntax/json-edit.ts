// Structural JSON edits that touch as little text as they can and follow the file's own layout.
// jsonc-parser's `modify` is not used: it corrupts one-line arrays and reflows whole lines.
import type { TextEdit } from './edit.ts';
import { lineAround, lineEndOf, spanAt, type Span } from './span.ts';
import type { DataNode, Entry, ListNode, MapNode } from './tree.ts';

type Container = MapNode | ListNode;
type Member = Entry | DataNode;

/** Removes a map's entry or a list's item, and one comma with it. */
export function removeMember(container: Container, member: Member): TextEdit {
  const target = spanOf(member);
  const spans = memberSpans(container);
  const index = spans.findIndex(({ start }) => start === target.start);
  const [before, after] = [spans[index - 1], spans[index + 1]];
  if (after) return { span: { start: target.start, end: after.start }, text: '' };
  if (before) return { span: { start: before.end, end: target.end }, text: '' };
  return { span: inside(container), text: '' };
}

/** Adds `source` as the last member. Its lines after the first are indented from column 0. */
export function appendMember(text: string, container: Container, source: string): TextEdit {
  const last = memberSpans(container).at(-1);
  if (!last) return { span: inside(container), text: padded(text, container, source) };
  if (!startsLine(text, last.start))
    return { span: spanAt(last.end), text: `, ${oneLine(source)}` };
  const indent = indentAt(text, last.start);
  return {
    span: spanAt(last.end),
    text: `,${lineEndOf(text)}${indent}${indented(source, indent)}`,
  };
}

/** A member's own text, indented from column 0, ready for `appendMember` or `replaceMember`. */
export function sourceOf(text: string, member: Member): string {
  const { start, end } = spanOf(member);
  return text.slice(start, end).replaceAll(`\n${indentAt(text, start)}`, '\n');
}

/** Puts `source` in a member's place. With `sourceOf` an inner member, this unwraps it. */
export function replaceMember(text: string, member: Member, source: string): TextEdit {
  const span = spanOf(member);
  return { span, text: indented(source, indentAt(text, span.start)) };
}

/** The text of `{ "key": value }`, over several lines if the value is. */
export function objectSource(text: string, key: string, value: string): string {
  const entry = `${JSON.stringify(key)}: ${value}`;
  return value.includes('\n') ? `{${block(text, entry, '')}}` : `{ ${entry} }`;
}

/** The text of `[item]`, over several lines if the item is. */
export function listSource(text: string, item: string): string {
  return item.includes('\n') ? `[${block(text, item, '')}]` : `[${item}]`;
}

/** The text of a value, with the file's own indentation and line ends. */
export function valueSource(text: string, value: unknown): string {
  return JSON.stringify(value, null, indentUnit(text)).replaceAll('\n', lineEndOf(text));
}

function spanOf(member: Member): Span {
  return 'key' in member
    ? { start: member.keySpan.start, end: member.value.span.end }
    : member.span;
}

function memberSpans(container: Container): Span[] {
  const members: Member[] =
    container.type === 'list' ? container.items : [...container.entries, ...container.overridden];
  return members.map(spanOf).sort((a, b) => a.start - b.start);
}

function inside({ span }: Container): Span {
  return { start: span.start + 1, end: span.end - 1 };
}

function padded(text: string, container: Container, source: string): string {
  if (source.includes('\n')) return block(text, source, indentAt(text, container.span.start));
  return container.type === 'map' ? ` ${source} ` : source;
}

/** `source` on lines of its own, one level deeper than `indent`. */
function block(text: string, source: string, indent: string): string {
  const inner = indent + indentUnit(text);
  const lineEnd = lineEndOf(text);
  return `${lineEnd}${inner}${indented(source, inner)}${lineEnd}${indent}`;
}

function indentUnit(text: string): string {
  return /^[ \t]+(?=\S)/m.exec(text)?.[0] ?? '  ';
}

function indented(source: string, indent: string): string {
  return source.replaceAll('\n', `\n${indent}`);
}

function oneLine(source: string): string {
  return source.replace(/\r?\n\s*/g, ' ');
}

function indentAt(text: string, offset: number): string {
  return /^[ \t]*/.exec(text.slice(lineAround(text, offset).start, offset))?.[0] ?? '';
}

function startsLine(text: string, offset: number): boolean {
  return lineAround(text, offset).start + indentAt(text, offset).length === offset;
}
