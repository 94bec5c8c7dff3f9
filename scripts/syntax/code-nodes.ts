// Reads the expressions that Python and JavaScript share, whichever of them a node comes from.
import type { CodeNode } from './code-parser.ts';
import type { Span } from './span.ts';

export interface Call {
  callee: CodeNode;
  /** The callee's dotted name. */
  name: string;
  args: CodeNode[];
  /** Python's keyword arguments. */
  keywords: Property[];
}

/** `a.key`, `a["key"]` or `a.get("key", fallback)`. */
export interface Member {
  object: CodeNode;
  /** Undefined when it is computed. */
  key: string | undefined;
  /** Includes the quotes, if any. */
  keySpan: Span;
  fallback?: CodeNode | undefined;
}

export interface Property {
  /** Undefined for a spread, and for a key that is computed. */
  key: string | undefined;
  keySpan: Span;
  value: CodeNode;
  isSpread: boolean;
}

/** Stands for an interpolation in the text of a string. */
export const HOLE = '…';

const PUNCTUATION = ['(', ')', '[', ']', '{', '}', ';'];
const SPREADS = ['...', '*', '**'];
const STRING = /^(String|TemplateString|FormatString)$/;
const INTERPOLATION = /^(Interpolation|FormatReplacement)$/;
const FUNCTION = /^(Function(Declaration|Definition|Expression)|ArrowFunction|LambdaExpression)$/;
const LIST = /^(Array|Tuple|Set)Expression$/;

/** The node and everything in it, in the order of the source. */
export function descendants(root: CodeNode): CodeNode[] {
  const found: CodeNode[] = [];
  const pending = [root];
  for (let node = pending.pop(); node; node = pending.pop()) {
    found.push(node);
    for (const child of node.children.toReversed()) pending.push(child);
  }
  return found;
}

/** The nearest node around this one that `matches` accepts. */
export function closest(
  node: CodeNode,
  matches: (each: CodeNode) => boolean,
): CodeNode | undefined {
  let { parent } = node;
  while (parent && !matches(parent)) parent = parent.parent;
  return parent;
}

export function childOfType(node: CodeNode | undefined, type: string): CodeNode | undefined {
  return node?.children.find((child) => child.type === type);
}

/** Splits nodes at their commas, without the brackets. A gap in a list gives an empty part. */
export function splitAtCommas(nodes: CodeNode[]): CodeNode[][] {
  const parts: CodeNode[][] = [[]];
  for (const node of nodes) {
    if (node.type === ',') parts.push([]);
    else if (!PUNCTUATION.includes(node.type)) parts.at(-1)?.push(node);
  }
  return parts.at(-1)?.length ? parts : parts.slice(0, -1);
}

export function isFunction(node: CodeNode): boolean {
  const isMethod = node.type === 'MethodDeclaration' || node.type === 'Property';
  return FUNCTION.test(node.type) || (isMethod && childOfType(node, 'ParamList') !== undefined);
}

export function isSpread(node: CodeNode | undefined): boolean {
  return SPREADS.includes(node?.text ?? '');
}

export function isEmpty(node: CodeNode | undefined): boolean {
  return /^(["'`](\{\})?["'`]|\{\s*\}|\[\]|None|null|undefined)$/.test(node?.text ?? '');
}

export function isComparison(operator: string): boolean {
  return /^([=!]==?|in|not in)$/.test(operator);
}

/** Whether the node names a variable, as the key of `{ key }` does too. */
export function isVariable({ type, parent }: CodeNode): boolean {
  if (type === 'PropertyDefinition') return parent?.children.length === 1;
  return type === 'VariableName' || type === 'VariableDefinition';
}

/** `os.environ` for a chain of members, and `open().read` where a call is part of it. */
export function dottedName(node: CodeNode): string {
  const member = asMember(node);
  if (member) return `${dottedName(member.object)}.${member.key ?? HOLE}`;
  const call = asCall(node);
  return call ? `${call.name}()` : isVariable(node) ? node.text : HOLE;
}

/** The whole chain of members and calls that starts with this node. */
export function outermostChain(node: CodeNode): CodeNode {
  const { parent } = node;
  const continues = parent?.children[0] === node && /^(Member|Call)Expression$/.test(parent.type);
  return continues ? outermostChain(parent) : node;
}

export function asCall(node: CodeNode | undefined): Call | undefined {
  if (node?.type !== 'CallExpression' && node?.type !== 'NewExpression') return undefined;
  const callee = node.children[node.type === 'NewExpression' ? 1 : 0];
  if (!callee) return undefined;
  const parts = splitAtCommas(childOfType(node, 'ArgList')?.children ?? []);
  const isKeyword = (part: CodeNode[]): boolean => part[1]?.text === '=' || part[0]?.text === '**';
  return {
    callee,
    name: dottedName(callee),
    args: parts.filter((part) => !isKeyword(part)).flatMap((part) => part.slice(0, 1)),
    keywords: parts.filter(isKeyword).flatMap((part) => toProperty(part, part[0]?.text)),
  };
}

export function asMember(node: CodeNode | undefined): Member | undefined {
  const [object, ...rest] = node?.children ?? [];
  if (node?.type === 'CallExpression' && object?.type === 'MemberExpression') {
    const [owner, , method] = object.children;
    if (!owner || method?.text !== 'get') return undefined;
    const [[key] = [], [fallback] = []] = splitAtCommas(rest.at(-1)?.children ?? []);
    return key && { object: owner, key: literalKey(key), keySpan: key.span, fallback };
  }
  if (node?.type !== 'MemberExpression' || !object) return undefined;
  const key = splitAtCommas(childOfType(node, 'Subscript')?.children ?? rest)[0]?.at(-1);
  return key && { object, key: literalKey(key), keySpan: key.span };
}

export function asBinary(
  node: CodeNode | undefined,
): { left: CodeNode; operator: string; right: CodeNode } | undefined {
  const [left, ...rest] = node?.type === 'BinaryExpression' ? node.children : [];
  const right = rest.pop();
  return left && right && { left, operator: rest.map(({ text }) => text).join(' '), right };
}

export function asConditional(
  node: CodeNode,
): { test: CodeNode; arms: [CodeNode, CodeNode] } | undefined {
  const [first, keyword, second, , last] = node.children;
  if (node.type !== 'ConditionalExpression' || !first || !second || !last) return undefined;
  return keyword?.type === 'if'
    ? { test: second, arms: [first, last] }
    : { test: first, arms: [second, last] };
}

/** The text of a string, with `HOLE` for each interpolation. */
export function asString(node: CodeNode | undefined): string | undefined {
  if (node?.type === 'ContinuedString') return node.children.map(asString).join('');
  if (!node || !STRING.test(node.type)) return undefined;
  const { start } = node.span;
  const written = interpolationsIn(node).reduceRight(
    (text, { span }) => text.slice(0, span.start - start) + HOLE + text.slice(span.end - start),
    node.text,
  );
  const [opening = '', prefix = '', quote = ''] = /^(\w*)("""|'''|.)/.exec(written) ?? [];
  const body = written.slice(opening.length, -quote.length);
  const text = node.type === 'FormatString' ? body.replace(/([{}])\1/g, '$1') : body;
  if (/r/i.test(prefix)) return text;
  return text.replace(/\\([^])/g, (_, escaped: string) => (escaped === 'n' ? '\n' : escaped));
}

export function interpolationsIn({ children }: CodeNode): CodeNode[] {
  return children.filter(({ type }) => INTERPOLATION.test(type));
}

/** The items of a list, a tuple or a set. A spread is its operator and then its operand. */
export function asList(node: CodeNode | undefined): CodeNode[][] | undefined {
  return node && LIST.test(node.type) ? splitAtCommas(node.children) : undefined;
}

/** The properties of `{...}` or of Python's `dict(...)`. */
export function asObject(node: CodeNode): Property[] | undefined {
  if (node.type === 'DictionaryExpression') {
    return splitAtCommas(node.children).flatMap((part) => toProperty(part, asString(part[0])));
  }
  if (node.type === 'ObjectExpression') {
    return node.children
      .filter(({ type }) => type === 'Property')
      .flatMap(({ children }) => toProperty(children, children[0] && literalKey(children[0])));
  }
  const call = asCall(node);
  return call?.name === 'dict' && call.args.length === 0 ? call.keywords : undefined;
}

function toProperty(part: CodeNode[], key: string | undefined): Property[] {
  const [first, value] = [part[0], part.at(-1)];
  if (!first || !value) return [];
  const isKnown = !isSpread(first) && !key?.includes(HOLE);
  return [
    { key: isKnown ? key : undefined, keySpan: first.span, value, isSpread: isSpread(first) },
  ];
}

function literalKey(node: CodeNode): string | undefined {
  if (/^(PropertyName|PropertyDefinition|Number)$/.test(node.type)) return node.text;
  const text = asString(node);
  return text?.includes(HOLE) ? undefined : text;
}
