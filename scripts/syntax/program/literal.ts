// Objects that are written as text, in JSON with placeholders or in jq, as data trees.
import { alignment } from '../align.ts';
import { HOLE } from '../code-nodes.ts';
import type { Span } from '../span.ts';
import { mapNode, scalarNode } from '../tree.ts';
import type { DataNode, Entry, MapNode } from '../tree.ts';
import { is, splitAt, tokenize, type Token } from './jq-tokens.ts';

export interface Literal {
  object: MapNode;
  /** It may have entries that are not shown. */
  isPartial: boolean;
}

/** What a value stands for, where it is not written out. */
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

/** The object in `text`, which is written at `span` of `source` with quotes and escapes. */
export function embeddedLiteral(
  source: string,
  span: Span,
  text: string,
  lookup?: Lookup,
): Literal | undefined {
  if (!/^\s*\{/.test(text)) return undefined;
  const locate = alignment(source, span, text);
  let isPartial = false;

  function toMap([group, more]: Token[]): MapNode | undefined {
    if (!group || more || !is(group, '{')) return undefined;
    return mapNode(locate(group.span), splitAt(group.children, ',').flatMap(toEntries));
  }

  function toEntries([key, colon, ...value]: Token[]): Entry[] {
    const isKey = key?.kind === 'word' || key?.kind === 'string';
    if (isKey && (!colon || is(colon, ':')) && !PLACEHOLDER.test(key.text))
      return [{ key: key.text, keySpan: locate(key.span), value: toNode(value[0] ?? key, value) }];
    isPartial = true;
    return [];
  }

  function toNode(first: Token, value: Token[]): DataNode {
    const content = first.kind === 'string' ? first.text : undefined;
    const scalar = value.length === 1 ? scalarOf(content, first.text) : undefined;
    const node = scalar === undefined ? (toMap(value) ?? lookup?.(value)) : undefined;
    const { end } = (value.at(-1) ?? first).span;
    return node ?? scalarNode(locate({ start: first.span.start, end }), scalar);
  }

  const object = toMap(tokenize(text.replace(/\\n$/, '')));
  return object && { object, isPartial };
}

/** Only single words are looked up: they are the decisions, and the rest is prose. */
export function wordNode(span: Span, text: string): DataNode | undefined {
  return /^[A-Za-z]+$/.test(text) ? scalarNode(span, text) : undefined;
}

/** The content of a string without placeholders, or the boolean that is written. */
export function scalarOf(content: string | undefined, written: string): unknown {
  if (content !== undefined) return PLACEHOLDER.test(content) ? undefined : content;
  return /^(true|false)$/i.test(written) ? /^t/i.test(written) : undefined;
}
