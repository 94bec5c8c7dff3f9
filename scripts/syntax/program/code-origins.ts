// Follows an expression of Python or JavaScript back to where its value is written.
import { branchesAt } from '../branch.ts';
import { asCall, asConditional, asList, asMember, asObject } from '../code-nodes.ts';
import { descendants, isFunction, isSpread, outermostChain } from '../code-nodes.ts';
import type { CodeNode } from '../code-parser.ts';
import { contains } from '../span.ts';
import { assignedValue, callsThrough, enclosingFunction, functionNamed } from './code.ts';
import { parametersOf, resultsOf, type Code, type Definition } from './code.ts';

/** One step back from a use: to a variable's value, a function's result or an arm of a conditional. */
export interface Step {
  value: CodeNode | undefined;
  definition?: Definition;
  isResult?: boolean;
  isArm?: boolean;
}

export interface Origin {
  /** Undefined where it is unknown. */
  value: CodeNode | undefined;
  /** From the use back. */
  trail: Step[];
}

const MAX_HOPS = 8;
/** Every hop may multiply the candidates, so past the first ones a much-assigned name is unknown. */
const MAX_FAN_OUT = 6;

export function stepsFrom(code: Code, node: CodeNode): Step[] {
  const arms = asConditional(node)?.arms;
  if (arms) return arms.map((value) => ({ value, isArm: true }));
  const call = asCall(node);
  if (!call) return currentDefinitions(code, node).map((it) => ({ ...it, definition: it }));
  const [first] = call.args;
  if (/^(Object\.freeze|asyncio\.run)$/.test(call.name)) return [{ value: first }];
  const owner = functionNamed(code, call.callee);
  const results = call.name === 'Promise' ? resolvedValues(code, first) : owner && resultsOf(owner);
  return (results ?? []).map((value) => ({ value, isResult: true }));
}

export function originsOf(code: Code, value: CodeNode | undefined, trail: Step[] = []): Origin[] {
  const here = [{ value, trail }];
  if (!value || trail.length > MAX_HOPS) return here;
  const member = asMember(value);
  if (member) {
    return originsOf(code, member.object, [...trail, { value }]).flatMap((origin) => {
      const isChanged = readsAlong(code, origin.trail.slice(trail.length)).some(isChange);
      return originsOf(
        code,
        isChanged ? undefined : partOf(origin.value, member.key),
        origin.trail,
      );
    });
  }
  const steps = stepsFrom(code, value);
  const isCycle = steps.some((step) => trail.some((taken) => taken.value === step.value));
  if (steps.length === 0 || isCycle || (trail.length > 1 && steps.length > MAX_FAN_OUT))
    return here;
  return steps.flatMap((step) =>
    originsOf(code, step.definition?.isPiecewise ? undefined : step.value, [...trail, step]),
  );
}

/** The reads of each variable on the way. */
export function readsAlong({ variables }: Code, trail: Step[]): CodeNode[] {
  return trail.flatMap(({ definition: it }) => (it && variables.get(it.target)?.reads) ?? []);
}

/** Whether this read of a variable adds to its object, or replaces a part of it. */
export function isChange(read: CodeNode): boolean {
  const chain = outermostChain(read);
  const method = asMember(asCall(chain)?.callee)?.key;
  return (
    chain !== read &&
    (assignedValue(chain) !== undefined || /^(update|setdefault)$/.test(method ?? ''))
  );
}

/** Whether a test or a later assignment may keep this value from arriving. */
export function mayBeDiverted(code: Code, { trail }: Origin): boolean {
  const isTested = ({ span }: CodeNode): boolean =>
    code.branches.some(({ tests }) => tests.some((test) => contains(test, span.start)));
  const isOverwritten = ({ target, call }: Definition): boolean => {
    const [block] = call ? [] : branchesAt(code.branches, target.span.start);
    return (code.variables.get(target)?.definitions ?? []).some(
      ({ target: { span } }) =>
        span.start > target.span.start && (!block || contains(block.span, span.start)),
    );
  };
  return (
    readsAlong(code, trail).some(isTested) ||
    trail.some(({ definition }) => definition && isOverwritten(definition))
  );
}

/** Only the last assignment before the name, if that has always run by then. */
function currentDefinitions(code: Code, name: CodeNode): Definition[] {
  const definitions = code.variables.get(name)?.definitions ?? [];
  const owner = enclosingFunction(name);
  const last = definitions.findLast(
    ({ target, value, call }) => !call && (value ?? target).span.end <= name.span.start,
  );
  if (!last || last.isPiecewise || definitions.length === 1) return definitions;
  const [block] = branchesAt(code.branches, last.target.span.start);
  const isLocal = definitions.every(({ target }) => enclosingFunction(target) === owner);
  return isLocal && (!block || contains(block.span, name.span.start)) ? [last] : definitions;
}

/** A property of an object, an item of a tuple, or a constant of a class. */
function partOf(whole: CodeNode | undefined, key: string | undefined): CodeNode | undefined {
  if (!whole || key === undefined) return undefined;
  if (whole.type === 'ClassDefinition') {
    const name = descendants(whole).find((node) => node.text === key && assignedValue(node));
    return name && assignedValue(name);
  }
  const items = asList(whole);
  if (items) return items.some(([first]) => isSpread(first)) ? undefined : items[Number(key)]?.[0];
  const property = asObject(whole)?.findLast((each) => each.key === key || each.isSpread);
  return property?.isSpread ? undefined : property?.value;
}

function resolvedValues(code: Code, executor: CodeNode | undefined): CodeNode[] {
  const resolve = executor && isFunction(executor) ? parametersOf(executor)[0]?.[0] : undefined;
  const calls = callsThrough((resolve && code.variables.get(resolve)?.reads) ?? []);
  return calls.flatMap((call) => asCall(call)?.args[0] ?? []);
}
