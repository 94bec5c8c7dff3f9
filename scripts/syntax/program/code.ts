// Python or JavaScript, indexed so that a name can be followed to the values that it may have.
import type { Branch } from '../branch.ts';
import { asCall, asList, asMember, childOfType, closest, descendants } from '../code-nodes.ts';
import { isFunction, isSpread, isVariable, splitAtCommas } from '../code-nodes.ts';
import { createNode, type CodeNode, type Dialect } from '../code-parser.ts';
import { branchesOf } from './code-branches.ts';

interface Variable {
  definitions: Definition[];
  reads: CodeNode[];
}

export interface Definition {
  /** The name that receives the value. */
  target: CodeNode;
  /** Undefined where it is unknown. */
  value: CodeNode | undefined;
  /** The variable gets a part of the value, or the value is added to it: a loop, `+=` or `push`. */
  isPiecewise?: boolean;
  /** For a parameter, the call that passes the value. */
  call?: CodeNode;
}

export interface Code {
  source: string;
  dialect: Dialect;
  /** Destructuring adds a member expression without a parent for each key. */
  nodes: CodeNode[];
  branches: Branch[];
  /** By each node that names one. */
  variables: Map<CodeNode, Variable>;
}

const ASSIGNMENT = /^(AssignStatement|UpdateStatement|(Assignment|Named)Expression)$/;

export function indexCode(root: CodeNode, source: string, dialect: Dialect): Code {
  const nodes = descendants(root);
  const branches = nodes.flatMap(branchesOf);
  const written = nodes.flatMap(definitionsAt).flatMap((each) => destructure(each, nodes));
  const variables = resolveNames(nodes, written, dialect);
  const code = { source, dialect, nodes, branches, variables };
  const define = (each: Definition): unknown => variables.get(each.target)?.definitions.push(each);
  written.forEach(define);
  // Calls can be found only once the functions are defined.
  const passed = nodes.filter(isFunction).flatMap((owner) => parameterDefinitions(code, owner));
  passed.flatMap((each) => destructure(each, nodes)).forEach(define);
  return code;
}

export function enclosingFunction(node: CodeNode): CodeNode | undefined {
  return closest(node, isFunction);
}

/** The script's own function that a name stands for. */
export function functionNamed(code: Code, name: CodeNode | undefined): CodeNode | undefined {
  const [only, other] = (name && code.variables.get(name)?.definitions) ?? [];
  return only?.value && !other && isFunction(only.value) ? only.value : undefined;
}

/** The places that name a function, whether or not they call it. */
export function referencesTo({ variables }: Code, owner: CodeNode): CodeNode[] {
  const siblings = owner.parent?.children ?? [];
  const names = [...owner.children, ...siblings.slice(0, siblings.indexOf(owner)).slice(-2)];
  const isOwn = (name: CodeNode): boolean =>
    variables.get(name)?.definitions.some(({ value }) => value === owner) ?? false;
  const name = names.find(isOwn);
  return (name && variables.get(name)?.reads) ?? [];
}

export function callsThrough(names: CodeNode[]): CodeNode[] {
  return names.flatMap((name) => (asCall(name.parent)?.callee === name ? (name.parent ?? []) : []));
}

export function parametersOf(owner: CodeNode): CodeNode[][] {
  return splitAtCommas(childOfType(owner, 'ParamList')?.children ?? []);
}

/** The values that a function returns. */
export function resultsOf(owner: CodeNode): CodeNode[] {
  const body = owner.children.at(-1);
  if (body && body.type !== 'Block' && body.type !== 'Body') return [body];
  return descendants(owner)
    .filter((node) => node.type === 'ReturnStatement' && enclosingFunction(node) === owner)
    .flatMap(({ children }) => asOneNode(children.slice(1)) ?? []);
}

/** What is assigned to this node, if it is the target of an assignment. */
export function assignedValue(target: CodeNode): CodeNode | undefined {
  const { type = '', children = [] } = target.parent ?? {};
  return ASSIGNMENT.test(type) && children[0] === target ? children.at(-1) : undefined;
}

function definitionsAt(node: CodeNode): Definition[] {
  const { type, children } = node;
  const define = (target?: CodeNode, value?: CodeNode, isPiecewise = false): Definition[] =>
    target ? [{ target, value, isPiecewise }] : [];
  if (/^Function(Declaration|Definition)$|^Class(Declaration|Definition)$/.test(type))
    return define(children.find(isVariable), node);
  if (type === 'VariableDeclaration') {
    return splitAtCommas(children.slice(1)).flatMap(([target, , value]) =>
      value ? define(target, value) : [],
    );
  }
  if (type === 'PostfixExpression') return define(children[0]);
  if (ASSIGNMENT.test(type)) {
    const at = children.findLastIndex((child) => /^(AssignOp|Equals|UpdateOp)$/.test(child.type));
    const [target, value] = [children.slice(0, at), children.slice(at + 1)].map(asOneNode);
    return at === -1 ? [] : define(target, value, children[at]?.type === 'UpdateOp');
  }
  const call = asCall(node);
  const method = asMember(call?.callee);
  if (method?.key === 'push' || method?.key === 'append')
    return define(method.object, call?.args[0], true);
  return children.flatMap((child, index) => {
    const [before, after] = [children[index - 1], children[index + 1]];
    if (child.type === 'as' && type === 'WithStatement') return define(after, before);
    if (!/^(of|in)$/.test(child.type) || type === 'BinaryExpression') return [];
    const start = children.findLastIndex((it, at) => at < index && /^(for|\()$/.test(it.type));
    return children.slice(start + 1, index).flatMap((target) => define(target, after, true));
  });
}

/** Python writes a tuple without brackets. */
function asOneNode(nodes: CodeNode[]): CodeNode | undefined {
  const parts = nodes.filter(({ type }) => type !== ';');
  const [first, last] = [parts[0], parts.at(-1)];
  if (!first || !last || first === last) return first;
  const tuple = createNode('TupleExpression', { ...first.span, end: last.span.end }, '', parts);
  return { ...tuple, parent: first.parent };
}

/** Turns `{ key: name } = value` into `name = value.key`, and adds that member to `nodes`. */
function destructure(definition: Definition, nodes: CodeNode[]): Definition[] {
  const { target, value } = definition;
  if (isVariable(target)) return [definition];
  const isObject = target.type === 'ObjectPattern';
  const isPattern = isObject || target.type === 'ArrayPattern';
  const items = isPattern ? splitAtCommas(target.children) : (asList(target) ?? []);
  return items.flatMap((item, index) => {
    const parts = isObject ? (item[0]?.children ?? []) : item;
    const [key] = parts;
    const inner = parts[isSpread(key) ? 1 : parts[1]?.type === ':' ? 2 : 0];
    if (!key || !inner) return [];
    if (!value || isSpread(key) || definition.isPiecewise)
      return destructure({ ...definition, target: inner, value: undefined }, nodes);
    const type = key.type === 'String' ? key.type : 'PropertyName';
    const name = createNode(type, key.span, isObject ? key.text : String(index), []);
    const member = createNode('MemberExpression', key.span, key.text, [value, name]);
    nodes.push(member);
    return destructure({ ...definition, target: inner, value: member }, nodes);
  });
}

/** Each name belongs to the nearest function that declares it, or else to the module. */
function resolveNames(
  nodes: CodeNode[],
  written: Definition[],
  dialect: Dialect,
): Code['variables'] {
  const names = nodes.filter((node) => isVariable(node) && !isKeywordName(node));
  const targets = new Set(written.filter(isAssigned).map(({ target }) => target));
  const globals = names.filter(({ parent }) => parent?.type === 'ScopeStatement');
  const scopeOf = (name: CodeNode): CodeNode | undefined =>
    enclosingFunction(
      name.parent && isFunction(name.parent) && targets.has(name) ? name.parent : name,
    );
  const isDeclared = (name: CodeNode): boolean =>
    dialect === 'javascript'
      ? name.type === 'VariableDefinition'
      : (targets.has(name) || name.parent?.type === 'ParamList') &&
        !globals.some((it) => it.text === name.text && scopeOf(it) === scopeOf(name));
  const keyIn = (scope: CodeNode | undefined, { text }: CodeNode): string =>
    `${scope?.span.start ?? ''} ${text}`;
  const declared = new Set(names.filter(isDeclared).map((name) => keyIn(scopeOf(name), name)));

  const byKey = new Map<string, Variable>();
  return new Map(
    names.map((name) => {
      let scope = scopeOf(name);
      while (scope && !declared.has(keyIn(scope, name))) scope = enclosingFunction(scope);
      const variable = byKey.get(keyIn(scope, name)) ?? { definitions: [], reads: [] };
      byKey.set(keyIn(scope, name), variable);
      if (!targets.has(name) && !isDeclared(name)) variable.reads.push(name);
      return [name, variable];
    }),
  );
}

function isAssigned({ target }: Definition): boolean {
  return target.parent?.type !== 'MemberExpression';
}

function isKeywordName(name: CodeNode): boolean {
  const siblings = name.parent?.type === 'ArgList' ? name.parent.children : [];
  return siblings[siblings.indexOf(name) + 1]?.text === '=';
}

function parameterDefinitions(code: Code, owner: CodeNode): Definition[] {
  const references = referencesTo(code, owner);
  const calls = callsThrough(references).filter((call) => !isUnused(code, call));
  return parametersOf(owner).flatMap(([target, second, preset], index): Definition[] => {
    if (!target) return [];
    if (isSpread(target)) return second ? [{ target: second, value: undefined }] : [];
    if (calls.length === 0) {
      const handed = index === 0 ? handedToCallback(references[0] ?? owner) : undefined;
      return [{ target, value: undefined, ...handed }];
    }
    return calls.map((call) => {
      const { args = [], keywords = [] } = asCall(call) ?? {};
      const named = keywords.find(({ key }) => key === target.text)?.value;
      return { target, value: named ?? args[index] ?? preset, call };
    });
  });
}

/** Whether the node is in a declared function that nothing names. */
function isUnused(code: Code, node: CodeNode): boolean {
  const owner = enclosingFunction(node);
  return owner?.parent?.type === 'Script' && referencesTo(code, owner).length === 0;
}

/** What the callback gets in `promise.then(callback)` and `stream.on('data', callback)`. */
function handedToCallback(callback: CodeNode): Partial<Definition> | undefined {
  const call = asCall(callback.parent?.parent);
  const method = asMember(call?.callee);
  if (method?.key === 'then' && call?.args[0] === callback) return { value: method.object };
  return method?.key === 'on' ? { value: method.object, isPiecewise: true } : undefined;
}
