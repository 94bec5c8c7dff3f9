// Follows the JSON on stdin through Python or JavaScript: what is read, and what it is compared with.
import { asBinary, asCall, asList, asMember, asString } from '../code-nodes.ts';
import { isComparison, isEmpty, outermostChain } from '../code-nodes.ts';
import type { CodeNode } from '../code-parser.ts';
import { originsOf, stepsFrom } from './code-origins.ts';
import { requestBranchesIn } from './code-request-tests.ts';
import { assignedValue, type Code } from './code.ts';
import { isRequestPath, type Comparison, type FieldRead, type Program } from './program.ts';

/** Stdin's text, a path into its parsed JSON, or anything else. */
type Value = 'text' | string[] | undefined;
type Evaluate = (node: CodeNode | undefined) => Value;
type Facts = Pick<Program, 'stdinReads' | 'fields' | 'comparisons' | 'requestBranches'>;

const PARSER = /^(json\.loads?|JSON\.parse|json)$/;
/** These gather a stream or its chunks. */
const READER = /^(Buffer\.(concat|from)|String|text|buffer|….join)$/;
const STDIN_STREAM = /^((sys|process|Bun|Deno)\.)?stdin$/;
const STDIN_FILE = /^(0|["']\/dev\/stdin["']|process\.stdin\.fd)$/;

export function stdinFacts(code: Code): Facts {
  const evaluate = evaluator(code);
  const fields: FieldRead[] = [];
  const added = new Set<string>();
  for (const node of code.nodes) {
    const member = asMember(node);
    const base = evaluate(member?.object);
    if (member?.key === undefined || !Array.isArray(base) || isCallee(node)) continue;
    const path = [...base, member.key];
    if (assignedValue(node)) added.add(path.join('.'));
    fields.push({ path, span: member.keySpan, isBinding: !node.parent });
  }
  const isReplaced = code.nodes.some((node) => node.text === 'sys.stdin' && assignedValue(node));
  const reads = isReplaced ? [] : code.nodes.filter(drainsStdin);
  return {
    stdinReads: reads.map((node) => outermostChain(node).span),
    fields: fields.filter(({ path }) => !added.has(path.join('.'))),
    comparisons: code.nodes.flatMap((node) => comparisonsAt(code, node, evaluate)),
    requestBranches: requestBranchesIn(code, (node) => {
      const path = evaluate(node);
      return Array.isArray(path) && isRequestPath(path);
    }),
  };
}

/** Listeners and checks such as `isatty` leave the stream for others. */
export function drainsStdin(node: CodeNode): boolean {
  const { name = '', args: [first] = [] } = asCall(node) ?? {};
  if (name === 'json.load') return first?.text === 'sys.stdin';
  if (name.endsWith('readFileSync')) return STDIN_FILE.test(first?.text ?? '');
  return /^(sys\.)?stdin(\.buffer)?\.read$/.test(name) && !first;
}

function isStdin(node: CodeNode): boolean {
  const call = asCall(node);
  if (!call) return STDIN_STREAM.test(node.text);
  if (call.name === 'input') return call.args.length === 0;
  return /(^|\.)(readFileSync|open)$/.test(call.name) && STDIN_FILE.test(call.args[0]?.text ?? '');
}

function isCallee(node: CodeNode): boolean {
  return asCall(node.parent)?.callee === node;
}

function evaluator(code: Code): Evaluate {
  const known = new Map<CodeNode, Value>();

  function evaluate(node: CodeNode | undefined): Value {
    if (!node) return undefined;
    if (!known.has(node)) {
      // A value that depends on itself is unknown.
      known.set(node, undefined);
      known.set(node, compute(node));
    }
    return known.get(node);
  }

  /** The value that all of these have. An empty default does not count. */
  function common(nodes: (CodeNode | undefined)[]): Value {
    const [first, ...others] = nodes.filter((node) => !isEmpty(node)).map(evaluate);
    return others.every((other) => String(other) === String(first)) ? first : undefined;
  }

  function compute(node: CodeNode): Value {
    if (isStdin(node)) return 'text';
    const binary = asBinary(node);
    if (binary) {
      const { left, operator, right } = binary;
      if (operator === '+') return evaluate(right) === 'text' ? 'text' : undefined;
      if (/^(&&|and)$/.test(operator)) return evaluate(right);
      if (!/^(\|\||\?\?|or)$/.test(operator)) return undefined;
      return common(right.type === 'String' ? [left] : [left, right]);
    }
    const member = asMember(node);
    if (member) {
      const { object, key, fallback } = member;
      const base = evaluate(object);
      if (!Array.isArray(base)) return base;
      // `data.get("tool_input", data)` may be either.
      const isPlain = !fallback || fallback.type === 'String' || isEmpty(fallback);
      return key !== undefined && isPlain && !isCallee(node) ? [...base, key] : undefined;
    }
    const call = asCall(node);
    if (call?.name === 'Bun.stdin.json') return [];
    if (call && PARSER.test(call.name)) return evaluate(call.args[0]) === 'text' ? [] : undefined;
    if (call && !call.name.endsWith('.then')) {
      const isRead = READER.test(call.name) && evaluate(call.args[0]) === 'text';
      if (isRead || (asMember(call.callee) && evaluate(call.callee) === 'text')) return 'text';
    }
    const steps = stepsFrom(code, node);
    const value = common(steps.map((step) => step.value));
    return value === 'text' || !steps.some((it) => it.definition?.isPiecewise) ? value : undefined;
  }

  return evaluate;
}

function comparisonsAt(code: Code, node: CodeNode, evaluate: Evaluate): Comparison[] {
  const [subject, others] = comparedAt(node);
  const path = evaluate(subject);
  if (!Array.isArray(path)) return [];
  return others
    .flatMap((other) => (other.type === 'String' ? [other] : listedIn(code, other)))
    .flatMap((literal) => {
      const value = asString(literal);
      return value === undefined ? [] : [{ path, value, span: literal.span, test: node.span }];
    });
}

/** The subject of `==`, `in`, `includes` or `switch`, and what it is compared with. */
function comparedAt(node: CodeNode): [CodeNode | undefined, CodeNode[]] {
  const binary = asBinary(node);
  if (binary && isComparison(binary.operator)) {
    const isSubstring = binary.operator.endsWith('in') && binary.right.type === 'String';
    return [binary.left, isSubstring ? [] : [binary.right]];
  }
  const call = asCall(node);
  const method = asMember(call?.callee);
  if (method?.key === 'includes' || method?.key === 'has') return [call?.args[0], [method.object]];
  const isCase = node.type === 'CaseLabel';
  return isCase ? [node.parent?.parent?.children[1], node.children.slice(1, 2)] : [undefined, []];
}

/** The items of a list that is written in place or kept in a constant. */
function listedIn(code: Code, node: CodeNode): CodeNode[] {
  const [origin, other] = originsOf(code, node);
  const call = asCall(origin?.value);
  const list = /^(Set|set|frozenset)$/.test(call?.name ?? '') ? call?.args[0] : origin?.value;
  return other ? [] : (asList(list)?.flat() ?? []);
}
