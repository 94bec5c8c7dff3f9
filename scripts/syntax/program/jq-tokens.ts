// Splits a jq filter into tokens and bracketed groups. JSON with placeholders in it reads the same.
import { HOLE } from '../code-nodes.ts';
import { MAX_NESTING } from '../limits.ts';
import type { Span } from '../span.ts';

export interface Token {
  kind: 'word' | 'string' | 'symbol' | 'group';
  /** A string's content with `HOLE` for each interpolation, or a group's opening bracket. */
  text: string;
  span: Span;
  /** What a group encloses, or one group for each interpolation of a string. */
  children: Token[];
}

const LEXEME = /\s*(?:([\w$]+)|([=!<>|+]=|\/\/|\S))/y;

export function tokenize(source: string): Token[] {
  let at = 0;

  function sequence(depth: number): Token[] {
    const tokens: Token[] = [];
    for (;;) {
      LEXEME.lastIndex = at;
      const [, word, text = word] = LEXEME.exec(source) ?? [];
      if (text === undefined) return tokens;
      at = LEXEME.lastIndex;
      if (depth > 0 && ')]}'.includes(text)) return tokens;
      tokens.push(
        /^["']$/.test(text) ? string(text, depth) : token(text, word ? 'word' : 'symbol', depth),
      );
    }
  }

  function token(text: string, kind: Token['kind'], depth: number): Token {
    const start = at - text.length;
    const opens = '([{'.includes(text) && depth < MAX_NESTING;
    const children = opens ? sequence(depth + 1) : [];
    return { kind: opens ? 'group' : kind, text, span: { start, end: at }, children };
  }

  function string(quote: string, depth: number): Token {
    const start = at - 1;
    const children: Token[] = [];
    let text = '';
    while (at < source.length) {
      const character = source.charAt(at++);
      if (character === quote) break;
      const escaped = character === '\\' ? source.charAt(at++) : undefined;
      if (escaped === '(') children.push(token(escaped, 'symbol', depth));
      text += escaped === '(' ? HOLE : (escaped ?? character);
    }
    return { kind: 'string', text, span: { start, end: Math.min(at, source.length) }, children };
  }

  return sequence(0);
}

/** Whether the token is one of these words, symbols or opening brackets, and not a string. */
export function is(token: Token | undefined, ...texts: string[]): boolean {
  return token !== undefined && token.kind !== 'string' && texts.includes(token.text);
}

export function splitAt(tokens: readonly Token[], separator: string): Token[][] {
  const parts: Token[][] = [[]];
  for (const token of tokens) {
    if (is(token, separator)) parts.push([]);
    else parts.at(-1)?.push(token);
  }
  return parts.filter((part) => part.length > 0);
}
