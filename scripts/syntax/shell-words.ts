// A shell word as the pieces of text, variables and unknowns that it is made of.
import type { Word, WordPart } from './shell-parser.ts';
import type { Span } from './span.ts';

export type Piece =
  | { kind: 'text'; text: string; quote: Quote }
  | { kind: 'variable'; name: string; quote: Quote; fallback?: Piece[] }
  /** A substitution, a glob or anything else whose value only a run can tell. */
  | { kind: 'dynamic'; text: string; quote: Quote };

type Quote = 'none' | 'single' | 'double';

export interface ShellWord {
  /** With quotes and escapes removed, and expansions left as written. */
  value: string;
  span: Span;
  pieces: Piece[];
}

/** The word's text once `variables` are filled in, or undefined when only a run can tell. */
export function expandWord(
  pieces: readonly Piece[],
  variables: Readonly<Record<string, string | undefined>>,
): string | undefined {
  let text = '';
  for (const piece of pieces) {
    if (piece.kind === 'dynamic') return undefined;
    if (piece.kind === 'variable' && !Object.hasOwn(variables, piece.name)) return undefined;
    const value = piece.kind === 'text' ? piece.text : variables[piece.name];
    if (value === undefined) return undefined;
    text += value;
  }
  return text;
}

export function toWord(word: Word): ShellWord {
  return {
    value: word.value,
    span: spanOf(word),
    pieces: piecesOf(word.parts, word.value, 'none'),
  };
}

export function dynamicWord(text: string, span: Span): ShellWord {
  return { value: text, span, pieces: [{ kind: 'dynamic', text, quote: 'none' }] };
}

export function piecesOf(
  parts: readonly WordPart[] | undefined,
  plain: string,
  quote: Quote,
): Piece[] {
  return parts?.flatMap((part) => toPieces(part, quote)) ?? [{ kind: 'text', text: plain, quote }];
}

function toPieces(part: WordPart, quote: Quote): Piece[] {
  if (part.type === 'Literal') return [{ kind: 'text', text: part.value, quote }];
  if (part.type === 'DoubleQuoted') return piecesOf(part.parts, '', 'double');
  if (part.type === 'SingleQuoted' || part.type === 'AnsiCQuoted') {
    return [{ kind: 'text', text: part.value, quote: 'single' }];
  }
  if (part.type === 'SimpleExpansion')
    return [{ kind: 'variable', name: part.text.slice(1), quote }];
  if (part.type === 'ParameterExpansion' && !part.prefix && !part.index) {
    const { parameter: name, operation } = part;
    if (!operation) return [{ kind: 'variable', name, quote }];
    if (operation.type === 'Default' && !operation.operator.endsWith('+')) {
      return [{ kind: 'variable', name, quote, fallback: toWord(operation.operand).pieces }];
    }
  }
  return [{ kind: 'dynamic', text: part.text, quote }];
}

export function spanOf(node: { pos: number; end: number }): Span {
  return { start: node.pos, end: node.end };
}
