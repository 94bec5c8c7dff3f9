// Stop hooks that send Claude back to work without looking at `stop_hook_active`.
import { SPECIFIC, isStopEvent } from '../../../host/hook-output.ts';
import type { Branch } from '../../../syntax/branch.ts';
import { conditionsAt, functionAt, textAt, uncommented } from '../../../syntax/program/program.ts';
import type { Program } from '../../../syntax/program/program.ts';
import { contains, type Span } from '../../../syntax/span.ts';
import { nodeAt, stringAt, type DataNode, type MapNode } from '../../../syntax/tree.ts';
import type { Setup } from '../../../workspace/discovery/setup.ts';
import { memoize } from '../../../workspace/memoize.ts';
import { answersOf, type Answer } from '../../subjects/hook-answers.ts';
import { failingExitsOf, isSetupFailure, type FailingExit } from '../../subjects/hook-exits.ts';
import { callersOf, isAsync } from '../../subjects/hook-runs.ts';
import { hookScripts, type HookScript } from '../../subjects/hook-scripts.ts';

export interface TurnHold {
  script: HookScript;
  span: Span;
  /** Nothing in the script or in its callers can keep it from being reached. */
  isAlways: boolean;
}

const USAGE = /^\s*usage:|unknown (option|arg|command|mode|event|flag)/i;
const COUNTS =
  /\b(count|counter|attempts?|iterations?|retries|marker|sentinel|state|lock|flag)|\btouch\b|\brm\b|unlink/i;

export const turnHolds = memoize((setup: Setup): TurnHold[] =>
  hookScripts(setup).flatMap((script) => {
    const { program } = script;
    const runs = script.runs.filter(
      (run) => isStopEvent(run.event) && !isAsync(run) && !nodeAt(run.hook.handler.node, 'once'),
    );
    if (runs.length === 0 || checksStopFlag(script)) return [];
    const callers = runs.flatMap(callersOf);
    const isCalledAlways = callers.every((caller) =>
      isAlwaysReached(caller.script.program, caller.command.span),
    );
    const exits = failingExitsOf(script)
      .filter((failing) => failing.exit.code === 2 && !isUsageOrFailure(failing))
      .filter(() => runs.some(({ decides }) => decides))
      .map(({ exit: { span } }) => ({
        span,
        isAlways: program.exits.length === 1 && isAlwaysReached(program, span),
      }));
    const answers = answersOf(script).flatMap((answer) => {
      const value = answer.events.some(isStopEvent) ? holdingValue(answer.object) : undefined;
      return value ? [{ span: answer.print.span, isAlways: isAlwaysPrinted(answer, value) }] : [];
    });
    const found = [...exits, ...answers];
    const certain = isCalledAlways ? found.find(({ isAlways }) => isAlways) : undefined;
    if (certain) return [{ script, ...certain }];
    const mayBeBounded = program.loadsCode || COUNTS.test(uncommented(program));
    return found[0] && !mayBeBounded ? [{ script, span: found[0].span, isAlways: false }] : [];
  }),
);

export function checksStopFlag(script: HookScript): boolean {
  return [script, ...script.runs.flatMap(callersOf).map((caller) => caller.script)].some(
    ({ program }) => /stop_?hook_?active/i.test(uncommented(program)),
  );
}

/** What to add to advice that would make a Stop hook send Claude back. */
export function loopAdvice(script: HookScript, events: string[]): string {
  return events.some(isStopEvent) && !checksStopFlag(script)
    ? ' So that Claude can still stop, exit with 0 first when stop_hook_active is true.'
    : '';
}

function isUsageOrFailure({ script, exit, prints }: FailingExit): boolean {
  return isSetupFailure(script.program, exit.span) || prints.some(({ text }) => USAGE.test(text));
}

/** The decision or the context with which an answer sends Claude back. */
function holdingValue(object: MapNode): DataNode | undefined {
  const goesOn = nodeAt(object, 'continue');
  if (goesOn?.type === 'boolean' && !goesOn.value) return undefined;
  const decision = stringAt(object, 'decision');
  if (decision?.value === 'block') return decision;
  const isForStop = isStopEvent(stringAt(object, SPECIFIC, 'hookEventName')?.value ?? '');
  return isForStop ? nodeAt(object, SPECIFIC, 'additionalContext') : undefined;
}

function isAlwaysPrinted({ script: { program }, print, object }: Answer, value: DataNode): boolean {
  // A variable that is printed may be one of several objects, and computed context may be empty.
  const isOnlyContent = program.prints.every((it) => it === print || it.span !== print.span);
  const hasText = /^f?[\\"'`]+\s*\p{L}/u.test(textAt(program, value.span));
  const isUnconditional = ({ span }: { span: Span }): boolean =>
    conditionsAt(program, span.start).every((branch) => isStdinListener(program, branch));
  return (
    !print.isPartial &&
    isOnlyContent &&
    hasText &&
    [object, value].every(isUnconditional) &&
    isAlwaysReached(program, print.span)
  );
}

/** Whether every run gets to the span: it is in no branch, and all that may run before it is known. */
function isAlwaysReached(program: Program, span: Span): boolean {
  const conditions = conditionsAt(program, span.start);
  if (program.loadsCode || !conditions.every((branch) => isStdinListener(program, branch)))
    return false;
  const own = functionAt(program, span.start);
  const comesLater = (other: Span): boolean =>
    other.start >= span.end && functionAt(program, other.start) === own;
  const isOwnStatement = (other: Span): boolean =>
    contains(other, span.start) && /^(return|raise|exec|"?\$)/.test(textAt(program, other));
  return (
    program.exits.every((exit) => exit.span === span || comesLater(exit.span)) &&
    program.detours.every((detour) => comesLater(detour) || isOwnStatement(detour))
  );
}

function isStdinListener({ source }: Program, { kind, span: { start } }: Branch): boolean {
  const lead = source.slice(Math.max(0, start - 40), start);
  return kind === 'function' && /stdin\.on\(['"](end|close)['"],[^\n]*$/.test(lead);
}
