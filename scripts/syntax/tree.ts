// One positioned tree for JSON and YAML, so that a check serves both.
import type { Span } from './span.ts';

export interface Entry {
  key: string;
  /** Includes the quotes, if any. */
  keySpan: Span;
  value: DataNode;
}

export interface MapNode {
  type: 'map';
  span: Span;
  /** One entry for each key: as in Claude Code, the last one written wins. */
  entries: Entry[];
  /** Entries that lost to a later one with the same key. */
  overridden: Entry[];
}

export interface ListNode {
  type: 'list';
  span: Span;
  items: DataNode[];
}

export interface StringNode {
  type: 'string';
  /** Includes the quotes, if any. */
  span: Span;
  value: string;
}

export type DataNode =
  | MapNode
  | ListNode
  | StringNode
  | { type: 'number'; span: Span; value: number }
  | { type: 'boolean'; span: Span; value: boolean }
  | { type: 'null'; span: Span; value: null };

export function mapNode(span: Span, written: Entry[]): MapNode {
  const winners = new Map(written.map((entry) => [entry.key, entry]));
  const overridden = written.filter((entry) => winners.get(entry.key) !== entry);
  return { type: 'map', span, entries: [...winners.values()], overridden };
}

export function scalarNode(span: Span, value: unknown): DataNode {
  if (typeof value === 'string') return { type: 'string', span, value };
  if (typeof value === 'number') return { type: 'number', span, value };
  if (typeof value === 'boolean') return { type: 'boolean', span, value };
  return { type: 'null', span, value: null };
}

export function entriesOf(node: DataNode | undefined): Entry[] {
  return node?.type === 'map' ? node.entries : [];
}

export function itemsOf(node: DataNode | undefined): DataNode[] {
  return node?.type === 'list' ? node.items : [];
}

export function entryOf(node: DataNode | undefined, key: string): Entry | undefined {
  return entriesOf(node).find((entry) => entry.key === key);
}

/** Follows map keys and list indexes. */
export function nodeAt(node: DataNode | undefined, ...path: string[]): DataNode | undefined {
  return path.reduce(
    (parent, step) =>
      parent?.type === 'list' ? parent.items[Number(step)] : entryOf(parent, step)?.value,
    node,
  );
}

export function stringAt(node: DataNode | undefined, ...path: string[]): StringNode | undefined {
  const found = nodeAt(node, ...path);
  return found?.type === 'string' ? found : undefined;
}

/** The strings of a value that may be one string or a list of them. */
export function stringsOf(node: DataNode | undefined): StringNode[] {
  if (node?.type === 'string') return [node];
  return itemsOf(node).filter((item) => item.type === 'string');
}

export function plainValue(node: DataNode): unknown {
  if (node.type === 'list') return node.items.map(plainValue);
  if (node.type !== 'map') return node.value;
  return Object.fromEntries(node.entries.map(({ key, value }) => [key, plainValue(value)]));
}
