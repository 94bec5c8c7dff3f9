// Object literals of Python, JavaScript and jq, and JSON with holes in it, as data trees.
import { alignment } from '../align.ts';
import type { Span } from '../span.ts';
import { mapNode, scalarNode, type DataNode, type Entry, type MapNode } from '../tree.ts';
import { HOLE, is, spanOver, splitAt, tokenize, type Token } from './tokens.ts';

export interface Literal {
  object: MapNode;
  /** It has a spread or a computed key. */
  isPartial: boolean;
}

type Locate = (span: Span) => Span;

/** A shell variable, or a placeholder of printf or jq. */
const PLACEHOLDER = new RegExp(`[$%\`(${HOLE}]`);

export function objectLiteral(
  tokens: readonly Token[],
  locate: Locate = (span) => span,
): Literal | undefined {
  const [group, ...rest] = tokens;
  if (!group || rest.length > 0 || !is(group, '{')) return undefined;
  let isPartial = false;

  function toMap({ children, span }: Token): MapNode {
    const entries = splitAt(children, ',').flatMap(([key, colon, ...value]): Entry[] => {
      const isKey = key?.kind === 'name' || key?.kind === 'string';
      if (!isKey || PLACEHOLDER.test(key.text) || (colon && !is(colon, ':'))) {
        isPartial = true;
        return [];
      }
      return [{ key: key.text, keySpan: locate(key.span), value: toNode(colon ? value : [key]) }];
    });
    return mapNode(locate(span), entries);
  }

  function toNode(value: Token[]): DataNode {
    const only = value.length === 1 ? value[0] : undefined;
    if (only && is(only, '{')) return toMap(only);
    return scalarNode(locate(spanOver(value)), only && scalarOf(only));
  }

  const object = toMap(group);
  return { object, isPartial };
}

/** The object in `text`, which is written at `span` of `source` with quotes and escapes. */
export function embeddedLiteral(source: string, span: Span, text: string): Literal | undefined {
  if (!/^\s*\{/.test(text)) return undefined;
  const tokens = tokenize(text.replace(/\\n$/, ''), 'javascript');
  return objectLiteral(tokens, alignment(source, span, text));
}

function scalarOf(token: Token): unknown {
  if (token.kind === 'string') return PLACEHOLDER.test(token.text) ? undefined : token.text;
  return /^(true|false)$/i.test(token.text) ? /^t/i.test(token.text) : undefined;
}
