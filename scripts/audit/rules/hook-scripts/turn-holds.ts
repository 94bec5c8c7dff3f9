// Stop hooks that send Claude back to work without looking at `stop_hook_active`.
import { SPECIFIC, isStopEvent } from '../../../host/hook-output.ts';
import type { Branch } from '../../../syntax/branch.ts';
import {
  accompanies,
  conditionsAt,
  uncommented,
  type Print,
  type Program, textAt } from '../../../syntax/program/program.ts';
import { programOf } from '../../../syntax/program/shell-stdin.ts';
import { contains, type Span } from '../../../syntax/span.ts';
import { nodeAt, stringAt, type MapNode } from '../../../syntax/tree.ts';
import type { Setup } from '../../../workspace/discovery/setup.ts';
import { memoize } from '../../../workspace/memoize.ts';
import { answersOf } from '../../subjects/hook-answers.ts';

import { callersOf, isAsync } from '../../subjects/hook-runs.ts';
import { hookScripts, type HookScript } from '../../subjects/hook-scripts.ts';

export interface TurnHold {
  script: HookScript;
  span: Span;
  /** Nothing in the script or in its callers can keep it from being reached. */
  isAlways: boolean;
}

const LEAVES = /\b(exit|return|quit|throw|raise|exec)\b|SystemExit/;
const COUNTS =
  /\b(count|counter|attempts?|iterations?|retries|marker|sentinel|state|lock|flag)|\btouch\b|\brm\b|unlink/i;

export const turnHolds = memoize((setup: Setup): TurnHold[] =>
  hookScripts(setup).flatMap((script) => {
    const { program } = script;
    const runs = script.runs.filter(
      (run) => isStopEvent(run.event) && !isAsync(run) && !nodeAt(run.hook.handler.node, 'once'),
    );
    const callers = runs.flatMap(callersOf);
    const isBounded = [script, ...callers.map((caller) => caller.script)].some((each) =>
      /stop_?hook_?active/i.test(uncommented(each.program)),
    );
    if (runs.length === 0 || isBounded) return [];
    const exits = runs.some(({ decides }) => decides)
      ? program.exits.filter(
          ({ code, span }) =>
            code === 2 && !conditionsAt(program, span.start).some(({ kind }) => kind === 'catch'),
        )
      : [];
    const answers = answersOf(script).filter(
      ({ object, events }) => events.some(isStopEvent) && holds(object),
    );
    const isCalledAlways = callers.every((caller) =>
      isAlwaysReached(caller.script, caller.command.span),
    );
    const holdsAlways = (...spans: Span[]): boolean =>
      isCalledAlways && spans.every((span) => isAlwaysReached(script, span));
    const found = [
      ...exits.map((exit) => ({
        script,
        span: exit.span,
        isAlways: holdsAlways(exit.span) && program.exits.length === 1,
      })),
      ...answers.map(({ print, object }) => ({
        script,
        span: print.span,
        isAlways:
          !print.isPartial && holdsAlways(print.span, object.span) && isOnlyContent(program, print),
      })),
    ];
    const hold = found.find(({ isAlways }) => isAlways) ?? found[0];
    return hold && (hold.isAlways || !COUNTS.test(uncommented(program))) ? [hold] : [];
  }),
);

function holds(object: MapNode): boolean {
  const isContext =
    nodeAt(object, SPECIFIC, 'additionalContext') !== undefined &&
    isStopEvent(stringAt(object, SPECIFIC, 'hookEventName')?.value ?? '');
  const goesOn = nodeAt(object, 'continue');
  const endsSession = goesOn?.type === 'boolean' && !goesOn.value;
  return !endsSession && (isContext || stringAt(object, 'decision')?.value === 'block');
}

function isAlwaysReached({ program, shell }: HookScript, span: Span): boolean {
  const isStdinListener = ({ kind, span: { start } }: Branch): boolean =>
    kind === 'function' &&
    /['"](end|close)['"],[^\n]*$/.test(program.source.slice(Math.max(0, start - 40), start));
  if (!conditionsAt(program, span.start).every(isStdinListener)) return false;
  // With `set -e`, any command that fails is a way out.
  const mayFail =
    /\bset -\w*e/.test(program.source) &&
    shell?.commands.some((command) => !/^(set|cat|echo|printf|jq|exit|)$/.test(programOf(command)));
  const hasWayOut = program.branches.some(
    (branch) =>
      branch.kind !== 'catch' &&
      !contains(branch.span, span.start) &&
      LEAVES.test(textAt(program, branch.span)),
  );
  const hasLeft = program.exits.some(
    (exit) => exit.span.start < span.start && accompanies(program, exit.span, span),
  );
  return !mayFail && !hasWayOut && !hasLeft;
}

/** A variable that is printed may hold one of several objects. */
function isOnlyContent({ prints }: Program, print: Print): boolean {
  return prints.every((other) => other === print || other.span !== print.span);
}
