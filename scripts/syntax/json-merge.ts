// Adds to a JSON text, and neither changes nor moves what is there.
import { isDeepStrictEqual } from 'node:util';
import { applyEdits, type TextEdit } from './edit.ts';
import { appendMember, replaceMember, valueSource } from './json-edit.ts';
import { parseJson } from './json.ts';
import { nodeAt, plainValue, type DataNode } from './tree.ts';

export type Json = string | number | boolean | null | Json[] | JsonObject;
export interface JsonObject {
  [key: string]: Json;
}

/** Maps are merged, a list gains the items that it lacks, and any other value stays as it is. */
export function mergedValue(present: Json | undefined, added: Json): Json {
  if (present === undefined) return added;
  if (Array.isArray(present) && Array.isArray(added))
    return [...present, ...added.filter((item) => !includes(present, item))];
  if (!isObject(present) || !isObject(added)) return present;
  const own = new Map(Object.entries(present));
  const entries = Object.entries(added).map(([key, value]): [string, Json] => [
    key,
    mergedValue(own.get(key), value),
  ]);
  return { ...present, ...Object.fromEntries(entries) };
}

/** The first place where `added` has a map or a list, and the text has something else. */
export function misfit(node: DataNode | undefined, added: Json): DataNode | undefined {
  if (!node) return undefined;
  if (Array.isArray(added)) return node.type === 'list' ? undefined : node;
  if (!isObject(added)) return undefined;
  if (node.type !== 'map') return node;
  return Object.entries(added)
    .map(([key, value]) => misfit(nodeAt(node, key), value))
    .find(Boolean);
}

/** The text of `mergedValue`, in the layout of `text`. Each step is placed in a fresh parse. */
export function mergedText(text: string, added: JsonObject): string {
  const { root } = parseJson(text);
  const edit = root && nextEdit(text, root, added);
  return edit ? mergedText(applyEdits(text, [edit]), added) : text;
}

function nextEdit(text: string, node: DataNode, added: Json): TextEdit | undefined {
  if (node.type === 'list' && Array.isArray(added)) {
    const item = added.find((candidate) => !includes(node.items.map(plainValue), candidate));
    if (item === undefined) return undefined;
    return node.items.length === 0
      ? replaceMember(text, node, valueSource(text, added))
      : appendMember(text, node, valueSource(text, item));
  }
  if (node.type !== 'map' || !isObject(added)) return undefined;
  for (const [key, value] of Object.entries(added)) {
    const inner = nodeAt(node, key);
    const edit = inner
      ? nextEdit(text, inner, value)
      : appendMember(text, node, `${JSON.stringify(key)}: ${valueSource(text, value)}`);
    if (edit) return edit;
  }
  return undefined;
}

function includes(items: readonly unknown[], item: Json): boolean {
  return items.some((other) => isDeepStrictEqual(other, item));
}

function isObject(value: Json): value is JsonObject {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}
