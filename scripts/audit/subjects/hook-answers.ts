// The JSON objects that hook scripts print for Claude Code.
import { SPECIFIC } from '../../host/hook-output.ts';
import { accompanies, type Print } from '../../syntax/program/program.ts';
import { nodeAt, stringAt, type MapNode } from '../../syntax/tree.ts';
import type { Setup } from '../../workspace/discovery/setup.ts';
import { memoize } from '../../workspace/memoize.ts';
import { eventsOf, hookScripts, type HookScript } from './hook-scripts.ts';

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

/** The code with which the script always exits once it has printed this. */
export function exitCodeAfter({ program }: HookScript, print: Print): number | undefined {
  const next = program.exits.find(
    ({ span }) => span.start > print.span.start && accompanies(program, span, print.span),
  );
  const codes = program.exits.filter(({ span }) => span === next?.span).map(({ code }) => code);
  // Where callers pass the code, the one that blocks is taken to go with this output.
  if (next?.call && codes.includes(2)) return 2;
  return next?.isChosen ? undefined : next?.code;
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
