// The JSON objects that hook scripts print for Claude Code.
import { SPECIFIC } from '../../host/hook-output.ts';
import type { Branch } from '../../syntax/branch.ts';
import { accompanies, conditionsAt, functionAt } from '../../syntax/program/program.ts';
import type { Exit, Print } from '../../syntax/program/program.ts';
import type { Span } from '../../syntax/span.ts';
import { nodeAt, stringAt, type MapNode } from '../../syntax/tree.ts';
import type { Setup } from '../../workspace/discovery/setup.ts';
import { memoize } from '../../workspace/memoize.ts';
import { eventsOf, hookScripts, isMultiPurpose, type HookScript } from './hook-scripts.ts';

export interface Answer {
  script: HookScript;
  print: Print;
  object: MapNode;
  /** The events on which Claude Code reads it. Never empty. */
  events: string[];
}

const OTHER_HOSTS = /\b(cursor|gemini|copilot|codex|windsurf|cline)(\b|_)/i;

export const answersOf = memoize((script: HookScript): Answer[] => {
  const heard = eventsOf(script, ({ isHeard }) => isHeard);
  return script.program.prints.flatMap((print) => {
    const { object, stream, form } = print;
    if (!object || stream !== 'stdout' || form !== 'json' || heard.length === 0) return [];
    const named = heard.filter(
      (event) => event === stringAt(object, SPECIFIC, 'hookEventName')?.value,
    );
    return [{ script, print, object, events: named.length > 0 ? named : heard }];
  });
});

/** Leaves out what may be meant for another program, and what exit 2 makes beside the point. */
export const hookAnswers = memoize((setup: Setup): Answer[] =>
  hookScripts(setup).flatMap((script) => {
    const answers = answersOf(script);
    const servesOthers = answers.length > 1 && OTHER_HOSTS.test(script.program.source);
    return answers.filter(
      ({ object, print }) =>
        (!servesOthers || nodeAt(object, SPECIFIC)) && exitCodeAfter(script, print) !== 2,
    );
  }),
);

/** The code with which the script exits once it has printed this. It is 2 if that is one of several. */
export function exitCodeAfter({ program }: HookScript, print: Print): number | undefined {
  const exitsAfter = (from: Span): Exit[] => {
    const next = program.exits.find(
      ({ span }) => span.start > from.start && accompanies(program, span, from),
    );
    return program.exits.filter(({ span }) => span === next?.span);
  };
  const own = exitsAfter(print.span);
  const helper = functionAt(program, print.span.start)?.name;
  const calls = own.length > 0 ? [] : program.functionCalls.filter(({ name }) => name === helper);
  if ([...own, ...calls.flatMap(({ span }) => exitsAfter(span))].some(({ code }) => code === 2))
    return 2;
  return own[0]?.isChosen ? undefined : own[0]?.code;
}

/** `warning` where the answer may belong to a mode or an event that this hook never reaches. */
export function severityOf({ script, print, object }: Answer): 'warning' | undefined {
  const { program } = script;
  const conditions = [print, object].flatMap(({ span }) => conditionsAt(program, span.start));
  const isUnused = ({ name }: Branch): boolean =>
    name !== undefined && program.source.indexOf(name) === program.source.lastIndexOf(name);
  const mayBeMode = (branch: Branch): boolean =>
    branch.kind !== 'loop' && !program.requestBranches.includes(branch);
  const isDoubtful =
    conditions.some(isUnused) || (isMultiPurpose(script) && conditions.some(mayBeMode));
  return isDoubtful ? 'warning' : undefined;
}

/** Whether the object stops a tool call, a prompt or the end of a turn. */
export function refuses(object: MapNode | undefined): boolean {
  return (
    stringAt(object, 'decision')?.value === 'block' ||
    stringAt(object, SPECIFIC, 'permissionDecision')?.value === 'deny' ||
    stringAt(object, SPECIFIC, 'decision', 'behavior')?.value === 'deny'
  );
}

/** Whether the object is meant for Claude Code, rather than being data. */
export function isAnswer(object: MapNode | undefined): boolean {
  return [SPECIFIC, 'decision', 'permissionDecision'].some((key) => nodeAt(object, key));
}
