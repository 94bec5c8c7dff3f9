// Reads Python, JavaScript and jq just far enough to tell code from comments and strings.
import type { Span } from '../span.ts';

export type Dialect = 'python' | 'javascript';

export interface Token {
  kind: 'name' | 'number' | 'string' | 'symbol' | 'group';
  /** A string's content with `HOLE` for each interpolation, or a group's opening bracket. */
  text: string;
  span: Span;
  /** What a group encloses, or one group for each interpolation of a string. */
  children: Token[];
  startsLine: boolean;
}

export const HOLE = '…';

const MAX_DEPTH = 200;
const BLANKS = { python: /\s+|\\\r?\n|#.*/y, javascript: /\s+|\/\/.*|^#!.*|\/\*[^]*?(\*\/|$)/y };
const QUOTES = { python: /[rbfu]{0,2}("""|'''|"|')/iy, javascript: /["'`]/y };
const NAME = /[A-Za-z_$][\w$]*/y;
const NUMBER = /\d[\w.]*/y;
const SYMBOL = /\.\.\.|[=!]==?|=>|[-+*/<>:|&?]=|\?[.?]|\|\||&&|\*\*|[^]/y;
const REGEX = /\/(\\.|\[(\\.|[^\]\\\n])*\]|[^/\\[\n])+\/[a-z]*/y;

export function tokenize(source: string, dialect: Dialect): Token[] {
  let at = 0;

  function take(pattern: RegExp): string | undefined {
    pattern.lastIndex = at;
    const text = pattern.exec(source)?.[0];
    at += text?.length ?? 0;
    return text;
  }

  function sequence(depth: number): Token[] {
    const tokens: Token[] = [];
    let startsLine = true;
    while (at < source.length) {
      const blank = take(BLANKS[dialect]);
      if (blank !== undefined) {
        startsLine ||= blank.includes('\n') && !blank.startsWith('\\');
        continue;
      }
      if (depth > 0 && ')]}'.includes(source.charAt(at))) {
        at++;
        break;
      }
      const start = at;
      const token = next(tokens.at(-1), depth);
      tokens.push({ children: [], ...token, span: { start, end: at }, startsLine });
      startsLine = false;
    }
    return tokens;
  }

  function next(previous: Token | undefined, depth: number): Lexeme {
    const opening = take(QUOTES[dialect]);
    if (opening) return string(opening, depth);
    const name = take(NAME);
    if (name) return { kind: 'name', text: name };
    const number = take(NUMBER);
    if (number) return { kind: 'number', text: number };
    const regex = dialect === 'javascript' && !endsValue(previous) && take(REGEX);
    const text = regex || (take(SYMBOL) ?? '');
    if (!'([{'.includes(text) || depth >= MAX_DEPTH) return { kind: 'symbol', text };
    return { kind: 'group', text, children: sequence(depth + 1) };
  }

  function string(opening: string, depth: number): Lexeme {
    const quote = opening.replace(/^\w+/, '');
    const hole = quote === '`' ? '${' : /f/i.test(opening) ? '{' : undefined;
    const isMultiline = quote === '`' || quote.length === 3;
    const children: Token[] = [];
    let text = '';
    while (at < source.length && !source.startsWith(quote, at)) {
      const start = at;
      if (source[at] === '\n' && !isMultiline) return { kind: 'string', text, children };
      if (source[at] === '\\' || (hole === '{' && /^(\{\{|\}\})/.test(source.slice(at, at + 2)))) {
        text += source.startsWith('\\n', at) ? '\n' : source.charAt(at + 1);
        at += 2;
      } else if (hole && source.startsWith(hole, at) && depth < MAX_DEPTH) {
        at += hole.length;
        const inner = sequence(depth + 1);
        const span = { start, end: at };
        children.push({ kind: 'group', text: '(', span, children: inner, startsLine: false });
        text += HOLE;
      } else {
        text += source.charAt(at++);
      }
    }
    at = Math.min(at + quote.length, source.length);
    return { kind: 'string', text, children };
  }

  return sequence(0);
}

type Lexeme = Pick<Token, 'kind' | 'text'> & Partial<Token>;

/** Whether an operator, rather than another value, would follow this token. */
export function endsValue(token: Token | undefined): boolean {
  return token !== undefined && token.kind !== 'symbol' && !is(token, 'return', 'await');
}

/** Whether the token is one of these words, symbols or opening brackets, and not a string. */
export function is(token: Token | undefined, ...texts: string[]): boolean {
  return token !== undefined && token.kind !== 'string' && texts.includes(token.text);
}

/** The tokens, and the children of each at any depth. */
export function sequencesIn(tokens: Token[], found: Token[][] = []): Token[][] {
  found.push(tokens);
  for (const { children } of tokens) if (children.length > 0) sequencesIn(children, found);
  return found;
}

export function splitAt(tokens: readonly Token[], ...separators: string[]): Token[][] {
  const parts: Token[][] = [[]];
  for (const token of tokens) {
    if (is(token, ...separators)) parts.push([]);
    else parts.at(-1)?.push(token);
  }
  return parts.filter((part) => part.length > 0);
}

/** The tokens from `start` to the end of their statement. */
export function statementFrom(tokens: readonly Token[], start: number): Token[] {
  let end = start;
  for (let token = tokens[end]; token && !is(token, ';'); token = tokens[++end]) {
    const continues = is(token, '.', '?.', '?', ':', '||', '??', '&&', '+');
    if (end > start && token.startsLine && !continues && endsValue(tokens[end - 1])) break;
  }
  return tokens.slice(start, end);
}

export function spanOver(tokens: readonly Token[]): Span {
  return { start: tokens[0]?.span.start ?? 0, end: tokens.at(-1)?.span.end ?? 0 };
}
