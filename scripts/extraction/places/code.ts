// A value in a string of Python or JavaScript, which becomes a read of the environment.
import { asString, descendants, interpolationsIn } from '../../syntax/code-nodes.ts';
import { parseCode, type CodeNode, type Dialect } from '../../syntax/code-parser.ts';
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
  const found = stringAround(parseCode(code, dialect), span);
  if (!found || !isExpression(found)) return BY_HAND;
  const literal = found.span;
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

function stringAround(root: CodeNode | undefined, span: Span): CodeNode | undefined {
  const node = (root ? descendants(root) : []).findLast(
    (each) =>
      each.span.start <= span.start && span.end <= each.span.end && asString(each) !== undefined,
  );
  const holes = node ? interpolationsIn(node) : [];
  return holes.some((hole) => hole.span.start < span.end && span.start < hole.span.end)
    ? undefined
    : node;
}

/** Not a key, a tagged template, a module's name, a type, or one of several strings that Python joins. */
function isExpression(node: CodeNode): boolean {
  const { type = '', children = [] } = node.parent ?? {};
  const isKey =
    /^(Property|DictionaryExpression)$/.test(type) &&
    children[children.indexOf(node) + 1]?.type === ':';
  const isModule =
    type === 'ImportDeclaration' || children[children.indexOf(node) - 1]?.type === 'from';
  return (
    !isKey &&
    !isModule &&
    !/^(ContinuedString|TaggedTemplateExpression|Literal(Type|Pattern))$/.test(type)
  );
}

/** Undefined for an escape that is not plain to resolve. */
function unescaped(written: string): string | undefined {
  if (written.replace(/\\[n"'\\]/g, '').includes('\\')) return undefined;
  return written.replace(/\\(.)/g, (_, escaped: string) => (escaped === 'n' ? '\n' : escaped));
}

/** The import goes after the docstring and `from __future__`, which must come first. */
function withOsImported(code: string): string {
  const statements = parseCode(code, 'python')?.children ?? [];
  const firstUse = code.indexOf('os.environ[');
  const isImported = statements.some(
    ({ span, text }) => span.start < firstUse && /^import (?:[\w.]+, *)*os *(?:[,;]|$)/.test(text),
  );
  if (isImported) return code;
  const first = statements.find(
    ({ text, children }) => asString(children[0]) === undefined && !/^from +__future__/.test(text),
  );
  const at = first?.span.start ?? 0;
  return `${code.slice(0, at)}import os${lineEndOf(code)}${code.slice(at)}`;
}
