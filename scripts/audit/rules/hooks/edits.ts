// Edits to hook declarations, which may be written in JSON or in YAML.
import type { TextEdit } from '../../../syntax/edit.ts';
import {
  appendMember,
  listSource,
  objectSource,
  removeMember,
  replaceMember,
  sourceOf,
} from '../../../syntax/json-edit.ts';
import { lineAround, lineEndOf, spanAt } from '../../../syntax/span.ts';
import { entryOf, type DataNode, type Entry, type MapNode } from '../../../syntax/tree.ts';
import type { SourceFile } from '../../../workspace/disk.ts';
import { edit, renameKey, type Fix } from '../../fix.ts';

/** Whether a map or list is written in brackets, which JSON text can extend in YAML too. */
export function isBracketed({ text }: SourceFile, node: DataNode): boolean {
  return /[[{]/.test(text.charAt(node.span.start));
}

export function addField(file: SourceFile, map: MapNode, key: string, value: string): TextEdit {
  const written = JSON.stringify(value);
  if (isBracketed(file, map)) return appendMember(file.text, map, `"${key}": ${written}`);
  return { span: spanAt(map.span.start), text: `${key}: ${written}${newLineIn(file, map)}` };
}

export function removeField(file: SourceFile, map: MapNode, entry: Entry): Fix {
  return edit(file, [removeMember(map, entry)]);
}

/** Withheld when the key is taken, because one of the two values would be lost. */
export function renameField(
  file: SourceFile,
  map: DataNode,
  entry: Entry,
  key: string,
): Fix | undefined {
  return entryOf(map, key) ? undefined : renameKey(file, entry, key);
}

export function wrapInList(file: SourceFile, map: MapNode): Fix {
  const { text } = file;
  if (isBracketed(file, map)) {
    return edit(file, [replaceMember(text, map, listSource(text, sourceOf(text, map)))]);
  }
  const written = text.slice(map.span.start, map.span.end);
  return edit(file, [{ span: map.span, text: `- ${indented(written, '  ')}` }]);
}

/** Turns a group that holds a handler's fields into a group that holds that handler. */
export function nestHandler(file: SourceFile, group: MapNode): Fix | undefined {
  const matcher = entryOf(group, 'matcher');
  const fields = group.entries.filter((entry) => entry !== matcher);
  const { text } = file;
  if (isBracketed(file, group)) {
    const handler = `{ ${fields.map((entry) => sourceOf(text, entry)).join(', ')} }`;
    const nested = objectSource(text, 'hooks', listSource(text, handler));
    const source = matcher ? `{ ${sourceOf(text, matcher)},${nested.slice(1)}` : nested;
    return edit(file, [replaceMember(text, group, source)]);
  }
  const start = fields[0]?.keySpan.start;
  if (start === undefined || (matcher && matcher.keySpan.start > start)) return undefined;
  const span = { start, end: group.span.end };
  const handler = indented(text.slice(span.start, span.end), '    ');
  return edit(file, [{ span, text: `hooks:${newLineIn(file, group)}  - ${handler}` }]);
}

/** A line end, and the indentation of an unbracketed map's keys. */
function newLineIn({ text }: SourceFile, { span }: MapNode): string {
  return lineEndOf(text) + ' '.repeat(span.start - lineAround(text, span.start).start);
}

function indented(source: string, indent: string): string {
  return source.replace(/\n(?=[^\r\n])/g, `\n${indent}`);
}
