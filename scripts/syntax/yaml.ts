import {
  isAlias,
  isMap,
  isScalar,
  isSeq,
  Lexer,
  parseDocument,
  Parser,
  visit,
  type Alias,
  type Document,
  type YAMLError,
} from 'yaml';
import { MAX_NESTING, moreThan, TOO_DEEP } from './limits.ts';
import type { Span } from './span.ts';
import { entriesOf, itemsOf, mapNode, scalarNode, type DataNode, type Entry } from './tree.ts';

export interface YamlFault {
  span: Span;
  problem: string;
  /** Set when the text may be sound, and is past this limit. */
  excess?: string;
}

export type ParsedYaml =
  { root: DataNode; fault?: undefined } | { root?: undefined; fault: YamlFault };

/** Maps an offset in the parsed text to one in the file. */
export type Locate = (offset: number) => number;

/** Aliases can multiply a few lines into billions of nodes. */
const MAX_NODES = 100_000;
/** The library needs up to a kilobyte of memory for each value. */
const MAX_LENGTH = 200_000;

class Refusal extends Error {
  constructor(readonly fault: YamlFault) {
    super(fault.problem);
  }
}

export function parseYaml(text: string, locate: Locate = (offset) => offset): ParsedYaml {
  const spanOf = (start: number, end: number): Span => ({ start: locate(start), end: locate(end) });
  if (text.length > MAX_LENGTH)
    return { fault: pastLimit(spanOf(0, 0), moreThan(MAX_LENGTH, 'characters of YAML')) };
  try {
    // YAML ends a line at a lone carriage return too, which the library does not.
    const lines = text.replace(/\r(?!\n)/g, '\n');
    if (isTooDeep(lines)) return { fault: pastLimit(spanOf(0, 0), TOO_DEEP) };
    const document = parseDocument(lines, { uniqueKeys: false, prettyErrors: false });
    const error = document.errors.find((found) => !isTolerated(found, text));
    if (error) {
      // What is missing at the end is placed on a character that is not there.
      const [start, end] = error.pos;
      return { fault: { span: spanOf(start, Math.min(end, text.length)), problem: error.message } };
    }
    return { root: toTree(document, text, spanOf) };
  } catch (error) {
    if (error instanceof Refusal) return { fault: error.fault };
    if (!(error instanceof RangeError)) throw error;
    return { fault: pastLimit(spanOf(0, 0), TOO_DEEP) };
  }
}

/** Asked beforehand: when the library runs out of stack, it can take the whole process with it. */
function isTooDeep(text: string): boolean {
  if ((text.match(/[[{]|[-?:]\s/g)?.length ?? 0) <= MAX_NESTING) return false;
  const parser = new Parser();
  for (const lexeme of new Lexer().lex(text)) {
    Array.from(parser.next(lexeme));
    // The stack holds the document and the current scalar too.
    if (parser.stack.length > MAX_NESTING + 2) return true;
  }
  return false;
}

function pastLimit(span: Span, excess: string): YamlFault {
  return { span, problem: excess.replace(/^it/, 'It'), excess };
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
  let targets: Map<Alias, unknown> | undefined;

  function trimmedSpan(node: unknown, fallback: Span): Span {
    const range = (node as { range?: [number, number, number] } | null)?.range;
    if (!range) return fallback;
    const [start, end] = range;
    return spanOf(start, start + text.slice(start, end).trimEnd().length);
  }

  function convert(node: unknown, fallback: Span, depth: number): DataNode {
    const span = trimmedSpan(node, fallback);
    if (++nodes > MAX_NODES)
      throw new Refusal(pastLimit(span, moreThan(MAX_NODES, 'values, with its aliases expanded')));
    if (depth > MAX_NESTING) throw new Refusal(pastLimit(span, TOO_DEEP));
    if (isAlias(node)) {
      const target = (targets ??= aliasTargets(document)).get(node);
      if (!target) throw new Refusal({ span, problem: 'A value that starts with * needs quotes' });
      return { ...convert(target, span, depth), span };
    }
    if (isSeq(node)) {
      return {
        type: 'list',
        span,
        items: node.items.map((item) => convert(item, span, depth + 1)),
      };
    }
    if (!isMap(node)) return scalarNode(span, isScalar(node) ? node.value : null);
    const entries = node.items.map(({ key, value }): Entry => {
      const keySpan = trimmedSpan(key, span);
      return { key: String(key), keySpan, value: convert(value, keySpan, depth + 1) };
    });
    return withMerges(span, entries);
  }

  return convert(document.contents, spanOf(0, 0), 0);
}

/** In one pass: the library searches the whole document anew for each alias. */
function aliasTargets(document: Document): Map<Alias, unknown> {
  const anchors = new Map<string, unknown>();
  const targets = new Map<Alias, unknown>();
  visit(document, {
    Node(_, node) {
      if (isAlias(node)) targets.set(node, anchors.get(node.source));
      else if (node.anchor) anchors.set(node.anchor, node);
    },
  });
  return targets;
}

/** `<<: *anchor` supplies the keys that the map does not set itself. */
function withMerges(span: Span, written: Entry[]): DataNode {
  const own = written.filter(({ key }) => key !== '<<');
  const taken = new Set(own.map(({ key }) => key));
  const merged = written
    .filter(({ key }) => key === '<<')
    .flatMap(({ value }) => [value, ...itemsOf(value)].flatMap(entriesOf))
    .filter(({ key }) => !taken.has(key) && taken.add(key));
  return mapNode(span, [...merged, ...own]);
}
