// Python, JavaScript and TypeScript as one kind of tree. The only module that names their parsers.
import type { Parser, Tree } from '@lezer/common';
import type * as JavaScript from '@lezer/javascript';
import type * as Python from '@lezer/python';
import { moreThan } from './limits.ts';
import type { Span } from './span.ts';

export type Dialect = 'python' | 'javascript';

export interface CodeNode {
  /** The name in Lezer's grammar. A keyword or a bracket is its own name. */
  type: string;
  text: string;
  span: Span;
  /** Includes the parentheses, `await` and casts around it, which are not in the tree. */
  outerSpan: Span;
  parent: CodeNode | undefined;
  /** Without comments and type annotations. */
  children: CodeNode[];
}

const MAX_LENGTH = 256_000;
const OMITTED = /Comment$|^(Hashbang|Optional|Type(Annotation|Def|ArgList|ParamList))$/;
/** The type in `catch (error: unknown)`, and the subject in `(item): item is Kind =>`. */
const UNKNOWN_TO_GRAMMAR = /(?<=\bcatch ?\(\w+): ?\w+|(?<=\): )\w+ is (?=.{1,80}=>)/g;

/** Why this text is too much to parse, if it is. */
export function codeExcess(source: string): string | undefined {
  return source.length > MAX_LENGTH ? moreThan(MAX_LENGTH, 'characters of code') : undefined;
}

/** Returns undefined for code that does not parse. */
export function parseCode(source: string, dialect: Dialect): CodeNode | undefined {
  const readable = source.replace(UNKNOWN_TO_GRAMMAR, ({ length }) => ' '.repeat(length));
  for (const parser of parsersFor(dialect)) {
    try {
      return copyTree(parser.parse(readable), source);
    } catch (error) {
      if (!(error instanceof SyntaxError)) throw error;
    }
  }
  return undefined;
}

/* eslint-disable @typescript-eslint/no-require-imports -- they are slow to load, and most audits never need them */
function parsersFor(dialect: Dialect): Parser[] {
  if (dialect === 'python') {
    return [(require('@lezer/python') as typeof Python).parser.configure({ strict: true })];
  }
  const { parser } = require('@lezer/javascript') as typeof JavaScript;
  return ['ts', 'jsx'].map((flavor) => parser.configure({ strict: true, dialect: flavor }));
}
/* eslint-enable @typescript-eslint/no-require-imports */

function copyTree(tree: Tree, source: string): CodeNode | undefined {
  const levels: CodeNode[][] = [[]];
  tree.iterate({
    enter({ name, type, from }) {
      if (type.isError) throw new SyntaxError(`No parse at ${from}`);
      if (OMITTED.test(name)) return false;
      levels.push([]);
      return true;
    },
    leave({ name, from, to }) {
      const span = { start: from, end: to };
      const children = levels.pop() ?? [];
      const node = unwrap(createNode(name, span, source.slice(from, to), children));
      for (const child of node.children) child.parent = node;
      node.outerSpan = span;
      levels.at(-1)?.push(node);
    },
  });
  return levels[0]?.[0];
}

export function createNode(type: string, span: Span, text: string, children: CodeNode[]): CodeNode {
  return { type, text, span, outerSpan: span, parent: undefined, children };
}

function unwrap(node: CodeNode): CodeNode {
  const [first, second] = node.children;
  if (!first || !second) return node;
  if (node.type === 'AwaitExpression') return second;
  if (node.type === 'ParenthesizedExpression' && node.children.length === 3) return second;
  const isCast = /^(Binary|Postfix)Expression$/.test(node.type);
  return isCast && ['as', 'satisfies', '!'].includes(second.text) ? first : node;
}
