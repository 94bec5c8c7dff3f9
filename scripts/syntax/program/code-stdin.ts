// Follows the JSON on stdin through Python or JavaScript: what is read, and what it is compared with.
import { asBinary, asCall, asList, asMember, asString, descendants } from '../code-nodes.ts';
import { dottedName, outermostChain } from '../code-nodes.ts';
import type { CodeNode } from '../code-parser.ts';
import { originsOf, stepsFrom } from './code-origins.ts';
import { assignedValue, functionNamed, type Code } from './code.ts';
import { isRequestPath, type Comparison, type FieldRead, type Program } from './program.ts';

/** Stdin's text, a path into its parsed JSON, or anything else. */
type Value = 'text' | string[] | undefined;
type Evaluate = (node: CodeNode | undefined) => Value;
type Facts = Pick<Program, 'stdinReads' | 'fields' | 'comparisons' | 'requestTests'>;

const PARSER = /^(json\.loads?|JSON\.parse|json)$/;
/** These gather a stream or its chunks. */
const READER = /^(Buffer\.(concat|from)|String|text|buffer|….join)$/;
const STDIN_STREAM = /^((sys|process|Bun|Deno)\.)?stdin$/;
const STDIN_FILE = /^(0|["']\/dev\/stdin["']|process\.stdin\.fd)$/;
const EMPTY = /^(["'`](\{\})?["'`]|\{\s*\}|\[\]|None|null|undefined)$/;
const COMPARISON = /^([=!]==?|in|not in)$/;
const MATCHER = /(^|\.)(test|(full|fn)?match|search|findall|includes|(starts|ends)with)$/i;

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
  return {
    stdinReads: code.nodes.filter(drainsStdin).map((node) => outermostChain(node).span),
    fields: fields.filter(({ path }) => !added.has(path.join('.'))),
    comparisons: code.nodes.flatMap((node) => comparisonsAt(code, node, evaluate)),
    requestTests: requestTests(code, evaluate).map(({ span }) => span),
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
    const [first, ...others] = nodes.filter((node) => !EMPTY.test(node?.text ?? '')).map(evaluate);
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
      const isPlain = !fallback || fallback.type === 'String' || EMPTY.test(fallback.text);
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
  if (binary && COMPARISON.test(binary.operator)) {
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

/** The tests whose outcome rests on comparing or matching the tool's input or the prompt. */
function requestTests(code: Code, evaluate: Evaluate): CodeNode[] {
  const dependsOn = (isWanted: (node: CodeNode) => boolean): ((node: CodeNode) => boolean) => {
    const known = new Map<CodeNode, boolean>();
    return function depends(node): boolean {
      if (!known.has(node)) {
        known.set(node, false);
        const sources = (part: CodeNode): (CodeNode | undefined)[] =>
          functionNamed(code, part)
            ? [functionNamed(code, part)]
            : (code.variables.get(part)?.definitions ?? []).map(({ value }) => value);
        const isSource = (part: CodeNode): boolean =>
          isWanted(part) || sources(part).some((value) => value && depends(value));
        known.set(node, descendants(node).some(isSource));
      }
      return known.get(node) ?? false;
    };
  };
  const usesRequest = dependsOn((node) => {
    const path = evaluate(node);
    return Array.isArray(path) && isRequestPath(path);
  });
  const matchesRequest = dependsOn((node) => {
    const { operator = '', right } = asBinary(node) ?? {};
    const isComparison = COMPARISON.test(operator) && !EMPTY.test(right?.text ?? '');
    const isMatch = node.type === 'CallExpression' && MATCHER.test(dottedName(node).slice(0, -2));
    return (isComparison || isMatch) && usesRequest(node);
  });
  const tests = new Set(code.branches.flatMap((branch) => branch.tests));
  return code.nodes.filter((node) => tests.has(node.span) && matchesRequest(node));
}
