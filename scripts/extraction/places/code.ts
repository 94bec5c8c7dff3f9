// A value in a string of Python or JavaScript, which becomes a read of the environment.
import { is, statementFrom, tokenize } from '../../syntax/program/tokens.ts';
import type { Dialect, Token } from '../../syntax/program/tokens.ts';
import { lineEndOf, type Span } from '../../syntax/span.ts';
import type { Treatment, Use } from './treatment.ts';

const BY_HAND = {
  reason:
    'This is no plain string that a variable could stand for. Read it from the environment by hand.',
};

const READS: Record<Dialect, (variable: string) => string> = {
  javascript: (variable) => `process.env.${variable}`,
  python: (variable) => `os.environ["${variable}"]`,
};

export function inCode(code: string, span: Span, dialect: Dialect, use: Use): Treatment {
  const found = stringAround(tokenize(code, dialect), span);
  if (!found || !isExpression(found)) return BY_HAND;
  const literal = found.token.span;
  const opening = /^(?:[fF]?(?:"(?!"")|'(?!''))|`)/.exec(
    code.slice(literal.start, span.start),
  )?.[0];
  const value = unescaped(code.slice(span.start, span.end));
  if (opening === undefined || value === undefined || span.end >= literal.end) return BY_HAND;
  if (/^f/i.test(opening) && /[{}]/.test(value)) return BY_HAND;

  const head = code.slice(literal.start + opening.length, span.start);
  const tail = code.slice(span.end, literal.end - 1);
  const piece = (text: string): string[] => (text ? [opening + text + opening.slice(-1)] : []);
  const reference = (variable: string): string => {
    const sum = [...piece(head), READS[dialect](variable), ...piece(tail)].join(' + ');
    return head || tail ? `(${sum})` : sum;
  };
  const finish = dialect === 'python' ? withOsImported : undefined;
  return { use, value, span: literal, reference, finish };
}

interface Found {
  token: Token;
  previous: Token | undefined;
  next: Token | undefined;
}

function stringAround(tokens: Token[], span: Span): Found | undefined {
  const index = tokens.findIndex((at) => at.span.start <= span.start && span.end <= at.span.end);
  const token = tokens[index];
  if (token?.kind === 'group') return stringAround(token.children, span);
  if (token?.kind !== 'string') return undefined;
  const isInHole = token.children.some(
    (hole) => hole.span.start < span.end && span.start < hole.span.end,
  );
  return isInHole ? undefined : { token, previous: tokens[index - 1], next: tokens[index + 1] };
}

/** Not a key, a tagged template, a module's name, or one of several strings that Python joins. */
function isExpression({ previous, next }: Found): boolean {
  if (next?.kind === 'string' || previous?.kind === 'string') return false;
  if (is(next, ':') && (!previous || is(previous, ','))) return false;
  return previous?.kind !== 'name' || is(previous, 'return', 'or', 'and', 'else', 'in');
}

/** Undefined for an escape that is not plain to resolve. */
function unescaped(written: string): string | undefined {
  if (written.replace(/\\[n"'\\]/g, '').includes('\\')) return undefined;
  return written.replace(/\\(.)/g, (_, escaped: string) => (escaped === 'n' ? '\n' : escaped));
}

/** The import goes after the docstring and `from __future__`, which must come first. */
function withOsImported(code: string): string {
  const tokens = tokenize(code, 'python');
  const opensLine = ({ span }: Token): boolean => span.start === 0 || code[span.start - 1] === '\n';
  const firstUse = code.indexOf('os.environ[');
  const isImported = tokens.some(
    (token, index) =>
      opensLine(token) &&
      token.span.start < firstUse &&
      /^import (?:[\w.]+, *)*os *(?:[,#;\r\n]|$)/.test(
        code.slice(token.span.start, statementFrom(tokens, index + 1).at(-1)?.span.end),
      ),
  );
  if (isImported) return code;
  const first = tokens.find(
    (token, index) =>
      opensLine(token) && token.kind !== 'string' && !is(tokens[index + 1], '__future__'),
  );
  const at = first?.span.start ?? 0;
  return `${code.slice(0, at)}import os${lineEndOf(code)}${code.slice(at)}`;
}
