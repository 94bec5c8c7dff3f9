// Object literals of Python, JavaScript and jq, and JSON with holes in it, as data trees.
import { alignment } from '../align.ts';
import type { Span } from '../span.ts';
import { entriesOf, mapNode, scalarNode } from '../tree.ts';
import type { DataNode, Entry, MapNode } from '../tree.ts';
import { HOLE, is, spanOver, splitAt, tokenize, type Token } from './tokens.ts';

export interface Literal {
  object: MapNode;
  /** It may have entries that are not shown. */
  isPartial: boolean;
}

/** What a value or a spread stands for, where it is not written out. */
export type Lookup = (value: Token[]) => DataNode | undefined;
/** Picks one of the values that an expression may have. */
export type Choose = <Option>(options: readonly Option[]) => Option | undefined;

/** A shell variable, or a placeholder of printf or jq. */
const PLACEHOLDER = new RegExp(`[$%\`(${HOLE}]`);
const MAX_VARIANTS = 8;

/** Builds with every first choice, then every second: the arguments of one call stay together. */
export function variants<Result>(build: (choose: Choose) => Result): Result[] {
  const results: Result[] = [];
  for (let index = 0, count = 1; index < Math.min(count, MAX_VARIANTS); index++) {
    results.push(
      build((options) => {
        count = Math.max(count, options.length);
        return options[index] ?? options.at(-1);
      }),
    );
  }
  return results;
}

/** Reads `{...}` and Python's `dict(...)`. */
export function objectLiteral(
  tokens: readonly Token[],
  lookup?: Lookup,
  locate = (span: Span): Span => span,
): Literal | undefined {
  let isPartial = false;

  function toMap(value: readonly Token[]): MapNode | undefined {
    const isCall = value.length === 2 && is(value[0], 'dict') && is(value[1], '(');
    const isBraced = is(value[0], '{') && (value.length === 1 || is(value[1], 'as', 'satisfies'));
    if (!isCall && !isBraced) return undefined;
    const items = splitAt(value[isCall ? 1 : 0]?.children ?? [], ',');
    const entries = items.flatMap((item) => toEntries(item, isCall ? '=' : ':'));
    return mapNode(locate(spanOver(value)), entries);
  }

  function toEntries([key, ...rest]: Token[], separator: string): Entry[] {
    const isKey = key?.kind === 'name' || key?.kind === 'string';
    const isWhole = rest.length > 0 ? is(rest[0], separator) : separator === ':';
    if (isKey && isWhole && !PLACEHOLDER.test(key.text)) {
      const value = toNode(rest.length > 0 ? rest.slice(1) : [key]);
      return [{ key: key.text, keySpan: locate(key.span), value }];
    }
    isPartial = true;
    return is(key, '...', '**') ? entriesOf(lookup?.(rest)) : [];
  }

  function toNode(value: Token[]): DataNode {
    const scalar = value.length === 1 && value[0] ? scalarOf(value[0]) : undefined;
    const node = scalar === undefined ? (toMap(value) ?? lookup?.(value)) : undefined;
    return node ?? scalarNode(locate(spanOver(value)), scalar);
  }

  const object = toMap(tokens);
  return object && { object, isPartial };
}

/** The object in `text`, which is written at `span` of `source` with quotes and escapes. */
export function embeddedLiteral(
  source: string,
  span: Span,
  text: string,
  lookup?: Lookup,
): Literal | undefined {
  if (!/^\s*\{/.test(text)) return undefined;
  const tokens = tokenize(text.replace(/\\n$/, ''), 'javascript');
  return objectLiteral(tokens, lookup, alignment(source, span, text));
}

/** Only single words are looked up: they are the decisions, and the rest is prose. */
export function wordNode(span: Span, text: string): DataNode | undefined {
  return /^[A-Za-z]+$/.test(text) ? scalarNode(span, text) : undefined;
}

function scalarOf(token: Token): unknown {
  if (token.kind === 'string') return PLACEHOLDER.test(token.text) ? undefined : token.text;
  return /^(true|false)$/i.test(token.text) ? /^t/i.test(token.text) : undefined;
}
