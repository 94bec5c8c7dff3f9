import { createScanner, parseTree, printParseErrorCode } from 'jsonc-parser';
import type { Node, ParseError } from 'jsonc-parser';
import { MAX_NESTING, moreThan, TOO_DEEP } from './limits.ts';
import { spanAt, type Span } from './span.ts';
import { mapNode, scalarNode, type DataNode, type Entry } from './tree.ts';

export interface JsonFault {
  kind: 'comment' | 'trailing-comma' | 'empty' | 'syntax';
  span: Span;
  /** For a syntax fault, what is wrong there, as a phrase. */
  problem?: string;
}

export interface ParsedJson {
  /** Also present when the only faults are comments and trailing commas. */
  root: DataNode | undefined;
  /** Empty exactly when `JSON.parse` accepts the text. */
  faults: JsonFault[];
  /** Set when the text may be sound, and is past this limit. It is then the one fault too. */
  excess?: string;
}

const MAX_VALUES = 250_000;

const PROBLEMS: Partial<Record<ReturnType<typeof printParseErrorCode>, string>> = {
  InvalidSymbol: 'this is not JSON; names and text need straight double quotes',
  InvalidNumberFormat: 'this number is malformed',
  PropertyNameExpected: 'a name in double quotes is expected here',
  ValueExpected: 'a value is expected here',
  ColonExpected: 'a colon is missing before this',
  CommaExpected: 'a comma is missing before this',
  CloseBraceExpected: 'a closing } is missing',
  CloseBracketExpected: 'a closing ] is missing',
  EndOfFileExpected: 'this stands after the end of the JSON value',
  UnexpectedEndOfString: 'this string is not closed on its line',
  InvalidEscapeCharacter: 'this string has a backslash that must be doubled',
  InvalidUnicode: 'this string has a malformed \\u escape',
  InvalidCharacter: 'this string holds a raw tab or control character',
};

export function parseJson(text: string): ParsedJson {
  if (text.trim() === '') return { root: undefined, faults: [{ kind: 'empty', span: spanAt(0) }] };
  if (hasTooManyValues(text)) return pastLimit(moreThan(MAX_VALUES, 'values'));
  try {
    return parseLeniently(text);
  } catch (error) {
    if (!(error instanceof RangeError)) throw error;
    return pastLimit(TOO_DEEP);
  }
}

function pastLimit(excess: string): ParsedJson {
  return { ...syntaxFault(spanAt(0), excess), excess };
}

function hasTooManyValues(text: string): boolean {
  if (text.length <= MAX_VALUES) return false;
  const scanner = createScanner(text, true);
  let values = 0;
  while (scanner.getPosition() < text.length && values <= MAX_VALUES) {
    scanner.scan();
    if (/[,[{]/.test(text.charAt(scanner.getTokenOffset()))) values++;
  }
  return values > MAX_VALUES;
}

function parseLeniently(text: string): ParsedJson {
  const errors: ParseError[] = [];
  const tree = parseTree(text, errors, { allowTrailingComma: true });
  // Later errors are mostly echoes of the first.
  const [first] = errors;
  if (first) {
    const problem = PROBLEMS[printParseErrorCode(first.error)] ?? 'this is not JSON';
    // The scanner counts one character too many in a comment that is never closed.
    const end = Math.min(first.offset + first.length, text.length);
    return syntaxFault({ start: first.offset, end }, problem);
  }
  return { root: tree && toData(tree, 0), faults: isStrictJson(text) ? [] : extensionsIn(text) };
}

function syntaxFault(span: Span, problem: string): ParsedJson {
  return { root: undefined, faults: [{ kind: 'syntax', span, problem }] };
}

function isStrictJson(text: string): boolean {
  try {
    JSON.parse(text);
    return true;
  } catch {
    return false;
  }
}

/** Comments and trailing commas: what editors tolerate and `JSON.parse` does not. */
function extensionsIn(text: string): JsonFault[] {
  const faults: JsonFault[] = [];
  const scanner = createScanner(text);
  let comma: Span | undefined;
  while (scanner.getPosition() < text.length) {
    scanner.scan();
    const span = spanAt(scanner.getTokenOffset(), scanner.getTokenLength());
    const first = text.charAt(span.start);
    if (first === '/') faults.push({ kind: 'comment', span });
    if (first === '/' || first.trim() === '') continue;
    if (comma && '}]'.includes(first)) faults.push({ kind: 'trailing-comma', span: comma });
    comma = first === ',' ? span : undefined;
  }
  return faults.sort((a, b) => a.span.start - b.span.start);
}

function toData(node: Node, depth: number): DataNode {
  if (depth > MAX_NESTING) throw new RangeError(TOO_DEEP);
  const span = spanAt(node.offset, node.length);
  const children = node.children ?? [];
  if (node.type === 'array')
    return { type: 'list', span, items: children.map((item) => toData(item, depth + 1)) };
  if (node.type === 'object')
    return mapNode(
      span,
      children.flatMap((property) => toEntry(property, depth + 1)),
    );
  return scalarNode(span, node.value);
}

function toEntry(property: Node, depth: number): Entry[] {
  const [key, value] = property.children ?? [];
  if (!key || !value) return [];
  return [
    {
      key: String(key.value),
      keySpan: spanAt(key.offset, key.length),
      value: toData(value, depth),
    },
  ];
}
