// The tests in Python or JavaScript that judge the tool's input or the prompt, and nothing else.
import type { Branch } from '../branch.ts';
import { asBinary, asCall, asMember, isComparison, isEmpty } from '../code-nodes.ts';
import type { CodeNode } from '../code-parser.ts';
import { stepsFrom } from './code-origins.ts';
import type { Code } from './code.ts';

type NodeTest = (node: CodeNode) => boolean;

const MATCHER = /(^|\.)(test|(full|fn)?match|search|findall|includes|has|(starts|ends)with)$/i;
/** These give their argument back in another form. */
const CONVERSION = /^(str|String|Path|basename|resolve|shlex\.split|((os\.)?path|pathlib)\.\w+)$/;
const SIDE_EFFECT = /(^|\.)(open|fetch|urlopen|exists|access|\w+Sync)$|^(subprocess|requests|fs)\./;

export function requestBranchesIn(code: Code, isRequestField: NodeTest): Branch[] {
  const isRequest = searcher(isRequestField, (node) => {
    const call = asCall(node);
    if (call && CONVERSION.test(call.name)) return call.args;
    const whole = asMember(call?.callee ?? node)?.object;
    return whole ? [whole] : stepsFrom(code, node).map(({ value }) => value);
  });
  const isMatch: NodeTest = (node) => {
    const binary = asBinary(node);
    if (binary && isComparison(binary.operator) && !isEmpty(binary.right))
      return [binary.left, binary.right].some(isRequest);
    const call = asCall(node);
    return (
      call !== undefined && MATCHER.test(call.name) && [call.callee, ...call.args].some(isRequest)
    );
  };
  /** Its parts, and the values and functions that it names. */
  const inputsOf = (node: CodeNode): (CodeNode | undefined)[] =>
    isRequest(node)
      ? []
      : [...node.children, ...(code.variables.get(node)?.definitions ?? []).map((it) => it.value)];
  const matches = searcher(isMatch, inputsOf);
  const mayFail = searcher((node) => SIDE_EFFECT.test(asCall(node)?.name ?? ''), inputsOf);

  const bySpan = new Map(code.nodes.map((node) => [node.span, node]));
  return code.branches.filter((branch) => {
    const tests = branch.tests.flatMap((span) => bySpan.get(span) ?? []);
    return tests.some(matches) && !tests.some(mayFail);
  });
}

/** Makes a test of whether a node, or one that `next` leads to from it, is wanted. */
function searcher(
  isWanted: NodeTest,
  next: (node: CodeNode) => (CodeNode | undefined)[],
): NodeTest {
  const known = new Map<CodeNode, boolean>();
  return function search(node): boolean {
    if (!known.has(node)) {
      known.set(node, false);
      known.set(node, isWanted(node) || next(node).some((other) => other && search(other)));
    }
    return known.get(node) ?? false;
  };
}
