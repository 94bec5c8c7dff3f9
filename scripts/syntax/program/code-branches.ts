// The parts of Python or JavaScript that do not always run.
import type { Branch } from '../branch.ts';
import { asBinary, asCall, asConditional, asMember, childOfType } from '../code-nodes.ts';
import { descendants, isFunction } from '../code-nodes.ts';
import type { CodeNode } from '../code-parser.ts';
import type { Span } from '../span.ts';

/** The usual test for being run as a script, which a hook always passes. */
const ENTRY_TEST = /^(?![^]*(&&| and )).*(__name__ *==|require\.main *==|import\.meta\.(main|url))/;
const CLAUSES: Partial<Record<string, Branch['kind']>> = {
  if: 'when',
  elif: 'when',
  else: 'otherwise',
  for: 'loop',
  while: 'loop',
  except: 'catch',
  catch: 'catch',
};

export interface Clause {
  keyword: string;
  /** What is between the keyword and the body. */
  head: CodeNode[];
  body: CodeNode;
}

export function branchesOf(node: CodeNode): Branch[] {
  if (isFunction(node)) {
    const { span } = node.children.at(-1) ?? node;
    const isHandler = asMember(asCall(node.parent?.parent)?.callee)?.key === 'catch';
    return [{ kind: isHandler ? 'catch' : 'function', span, tests: [], name: functionName(node) }];
  }
  if (/^((If|For|While|Try)Statement|CatchClause)$/.test(node.type)) return clauseBranches(node);
  if (node.type === 'SwitchStatement' || node.type === 'MatchStatement') return caseBranches(node);
  if (node.type.endsWith('ComprehensionExpression') || isGenerator(node))
    return [branch('loop', node.span, [])];
  const conditional = asConditional(node);
  if (conditional) {
    const { test, arms } = conditional;
    return [branch('when', arms[0].span, [test]), branch('otherwise', arms[1].span, [test])];
  }
  const binary = asBinary(node);
  if (!binary || !/^(&&|and|\|\||or|\?\?)$/.test(binary.operator)) return [];
  const kind = /^(&&|and)$/.test(binary.operator) ? 'when' : 'otherwise';
  return [branch(kind, binary.right.span, [binary.left])];
}

/** Splits a statement such as `if` or `try` at its keywords. */
export function clausesOf({ children }: CodeNode): Clause[] {
  const parts: CodeNode[][] = [];
  for (const child of children) {
    if (CLAUSES[child.type] ?? /^(try|finally)$/.test(child.type)) parts.push([]);
    parts.at(-1)?.push(child);
  }
  return parts.flatMap(([keyword, ...head]) => {
    const body = head.pop();
    return keyword && body ? [{ keyword: keyword.type, head, body }] : [];
  });
}

/** The name that a function is declared with, or assigned to. */
export function functionName(node: CodeNode): string | undefined {
  const siblings = node.parent?.children ?? [];
  const index = siblings.indexOf(node);
  if (siblings[index - 1]?.text === '=') return siblings[index - 2]?.text;
  const head = node.children.slice(0, -1);
  return head.find(({ type }) => /^(Variable(Name|Definition)|PropertyDefinition)$/.test(type))
    ?.text;
}

function clauseBranches(node: CodeNode): Branch[] {
  const clauses = clausesOf(node);
  return clauses.flatMap(({ keyword, head, body }, index) => {
    const kind = CLAUSES[keyword];
    if (!kind || (keyword === 'if' && ENTRY_TEST.test(head[0]?.text ?? ''))) return [];
    const tests = kind === 'otherwise' ? clauses.slice(0, index).flatMap((it) => it.head) : head;
    return [branch(kind, body.span, tests)];
  });
}

function caseBranches(node: CodeNode): Branch[] {
  const [, subject, body] = node.children;
  const labels = body?.children.filter(({ type }) => /Label$|^MatchClause$/.test(type)) ?? [];
  return labels.map((label, index) => {
    const end = labels[index + 1]?.span.start ?? node.span.end;
    const start = childOfType(label, 'Body')?.span.start ?? label.span.end;
    const patterns = label.children.slice(1, 2).flatMap(descendants);
    const literals = patterns.filter(({ type }) => type === 'String');
    return branch('when', { start, end }, subject ? [subject, ...literals] : []);
  });
}

function isGenerator(node: CodeNode): boolean {
  return node.type === 'ArgList' && childOfType(node, 'for') !== undefined;
}

function branch(kind: Branch['kind'], span: Span, tests: CodeNode[]): Branch {
  return { kind, span, tests: tests.map((test) => test.span) };
}
