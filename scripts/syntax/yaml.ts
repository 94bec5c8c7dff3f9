import {
  isAlias,
  isMap,
  isScalar,
  isSeq,
  parseDocument,
  type Document,
  type YAMLError,
} from 'yaml';
import type { Span } from './span.ts';
import { entriesOf, itemsOf, mapNode, scalarNode, type DataNode, type Entry } from './tree.ts';

export interface YamlFault {
  span: Span;
  problem: string;
}

export type ParsedYaml =
  { root: DataNode; fault?: undefined } | { root?: undefined; fault: YamlFault };

/** Maps an offset in the parsed text to one in the file. */
export type Locate = (offset: number) => number;

/** Aliases can multiply a few lines into billions of nodes. */
const MAX_NODES = 100_000;

class Refusal extends Error {
  constructor(readonly fault: YamlFault) {
    super(fault.problem);
  }
}

export function parseYaml(text: string, locate: Locate = (offset) => offset): ParsedYaml {
  const spanOf = (start: number, end: number): Span => ({ start: locate(start), end: locate(end) });
  try {
    // YAML ends a line at a lone carriage return too, which the library does not.
    const lines = text.replace(/\r(?!\n)/g, '\n');
    const document = parseDocument(lines, { uniqueKeys: false, prettyErrors: false });
    const error = document.errors.find((found) => !isTolerated(found, text));
    if (error) return { fault: { span: spanOf(...error.pos), problem: error.message } };
    return { root: toTree(document, text, spanOf) };
  } catch (error) {
    if (error instanceof Refusal) return { fault: error.fault };
    if (!(error instanceof RangeError)) throw error;
    return { fault: { span: spanOf(0, 0), problem: 'It is nested too deeply to read' } };
  }
}

/** What the specification forbids and Claude Code's parser reads all the same. */
function isTolerated({ code, pos }: YAMLError, text: string): boolean {
  return code === 'KEY_OVER_1024_CHARS' || (code === 'BAD_SCALAR_START' && text[pos[0]] === ',');
}

function toTree(
  document: Document,
  text: string,
  spanOf: (start: number, end: number) => Span,
): DataNode {
  let nodes = 0;

  function trimmedSpan(node: unknown, fallback: Span): Span {
    const range = (node as { range?: [number, number, number] } | null)?.range;
    if (!range) return fallback;
    const [start, end] = range;
    return spanOf(start, start + text.slice(start, end).trimEnd().length);
  }

  function convert(node: unknown, fallback: Span): DataNode {
    const span = trimmedSpan(node, fallback);
    if (++nodes > MAX_NODES) throw new Refusal({ span, problem: 'It expands to too many values' });
    if (isAlias(node)) {
      const target = node.resolve(document);
      if (!target) throw new Refusal({ span, problem: 'A value that starts with * needs quotes' });
      return { ...convert(target, span), span };
    }
    if (isSeq(node)) {
      return { type: 'list', span, items: node.items.map((item) => convert(item, span)) };
    }
    if (!isMap(node)) return scalarNode(span, isScalar(node) ? node.value : null);
    const entries = node.items.map(({ key, value }): Entry => {
      const keySpan = trimmedSpan(key, span);
      return { key: String(key), keySpan, value: convert(value, keySpan) };
    });
    return withMerges(span, entries);
  }

  return convert(document.contents, spanOf(0, 0));
}

/** `<<: *anchor` supplies the keys that the map does not set itself. */
function withMerges(span: Span, written: Entry[]): DataNode {
  const own = written.filter(({ key }) => key !== '<<');
  const merged = written
    .filter(({ key }) => key === '<<')
    .flatMap(({ value }) => [value, ...itemsOf(value)].flatMap(entriesOf))
    .filter(({ key }, index, all) => index === all.findIndex((entry) => entry.key === key))
    .filter(({ key }) => !own.some((entry) => entry.key === key));
  return mapNode(span, [...merged, ...own]);
}
