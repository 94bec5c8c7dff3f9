// The only module that calls the TOML parser. It gives values no positions, so their spans are empty.
import { parse, TomlError } from 'smol-toml';
import { LimitExceeded, MAX_NESTING, TOO_DEEP } from './limits.ts';
import { lineStarts, spanAt, type Span } from './span.ts';
import { mapNode, scalarNode, type DataNode } from './tree.ts';

const NOWHERE = spanAt(0);
const MAX_LENGTH = 1_000_000;

/** Undefined for text that does not parse, or is past a limit. */
export function parseToml(text: string): DataNode | undefined {
  if (text.length > MAX_LENGTH) return undefined;
  try {
    return toData(parse(text, { maxDepth: MAX_NESTING }));
  } catch (error) {
    if (error instanceof TomlError || error instanceof RangeError) return undefined;
    throw error;
  }
}

/** The first thing that stops the text from parsing. */
export function tomlFault(text: string): { span: Span; problem: string } | undefined {
  try {
    parse(text, { maxDepth: MAX_NESTING });
    return undefined;
  } catch (error) {
    if (!(error instanceof TomlError)) throw error;
    if (error.message.includes('excessively nested')) throw new LimitExceeded(TOO_DEEP);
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
