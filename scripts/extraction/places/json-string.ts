// Finds a value inside a JSON string, past the string's escapes.
import type { Span } from '../../syntax/span.ts';
import type { DataNode, StringNode } from '../../syntax/tree.ts';

export interface JsonString {
  node: StringNode;
  /** The keys and list indexes that lead to it. */
  path: string[];
  /** Where the value stands in `node.value`. */
  inner: Span;
  value: string;
}

export function jsonStringAround(text: string, root: DataNode, span: Span): JsonString | undefined {
  const found = descend(root, span, []);
  if (!found) return undefined;
  try {
    const lengthUpTo = (offset: number): number =>
      (JSON.parse(`${text.slice(found.node.span.start, offset)}"`) as string).length;
    const inner = { start: lengthUpTo(span.start), end: lengthUpTo(span.end) };
    return { ...found, inner, value: found.node.value.slice(inner.start, inner.end) };
  } catch {
    // The span begins or ends within an escape.
    return undefined;
  }
}

function descend(
  node: DataNode,
  span: Span,
  path: string[],
): Pick<JsonString, 'node' | 'path'> | undefined {
  if (span.start <= node.span.start || node.span.end <= span.end) return undefined;
  if (node.type === 'string') return { node, path };
  if (node.type === 'list')
    return node.items
      .map((item, index) => descend(item, span, [...path, String(index)]))
      .find(Boolean);
  if (node.type !== 'map') return undefined;
  return node.entries.map(({ key, value }) => descend(value, span, [...path, key])).find(Boolean);
}
