// The only module that calls the TOML parser. It gives values no positions, so their spans are empty.
import { parse, TomlError } from 'smol-toml';
import { lineStarts, spanAt, type Span } from './span.ts';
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

/** The first thing that stops the text from parsing. */
export function tomlFault(text: string): { span: Span; problem: string } | undefined {
  try {
    parse(text);
    return undefined;
  } catch (error) {
    if (!(error instanceof TomlError)) throw error;
    const span = spanAt((lineStarts(text)[error.line - 1] ?? 0) + error.column - 1, 1);
    return { span, problem: error.message.replace(/^Invalid TOML document: |\n[^]*/g, '') };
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
