// The only module that calls the TOML parser. It gives no positions, so every span is empty.
import { parse, TomlError } from 'smol-toml';
import { spanAt } from './span.ts';
import { mapNode, scalarNode, type DataNode } from './tree.ts';

const NOWHERE = spanAt(0);

/** Undefined for text that does not parse. */
export function parseToml(text: string): DataNode | undefined {
  try {
    return toData(parse(text));
  } catch (error) {
    if (error instanceof TomlError || error instanceof RangeError) return undefined;
    throw error;
  }
}

function toData(value: unknown): DataNode {
  if (Array.isArray(value)) return { type: 'list', span: NOWHERE, items: value.map(toData) };
  if (typeof value !== 'object' || value === null) return scalarNode(NOWHERE, value);
  return mapNode(
    NOWHERE,
    Object.entries(value).map(([key, inner]) => ({ key, keySpan: NOWHERE, value: toData(inner) })),
  );
}
