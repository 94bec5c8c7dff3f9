// Exits that look meant to block, with a code other than 2.
import { HOOK_EVENTS } from '../../../host/hook-events.ts';
import { isStopEvent } from '../../../host/hook-output.ts';
import { uncommented } from '../../../syntax/program/program.ts';
import { memoize } from '../../../workspace/memoize.ts';
import { unsafe, type Fix } from '../../fix.ts';
import { answersOf, isAnswer, refuses } from '../../subjects/hook-answers.ts';
import { failingExitsOf, type FailingExit } from '../../subjects/hook-exits.ts';
import { isAsync } from '../../subjects/hook-runs.ts';
import type { HookScript } from '../../subjects/hook-scripts.ts';
import { rewrite } from './script-edits.ts';
import { checksStopFlag } from './turn-holds.ts';

export interface WrongExit extends FailingExit {
  /** Its own message says that it blocks, on events where exit 2 would. */
  claimsToBlock: boolean;
}

export const wrongExitsOf = memoize((script: HookScript): WrongExit[] =>
  failingExitsOf(script).flatMap((failing) => {
    const { exit, intent, events } = failing;
    if (events.length === 0 || exit.code === 2 || intent === 'failure' || blocksOtherwise(failing))
      return [];
    const effects = events.map((event) => HOOK_EVENTS.get(event)?.exitTwo);
    if (effects.includes('none') || effects.includes('unknown')) return [];
    const claimsToBlock =
      intent === 'refusal' && !effects.includes('feedback') && !script.runs.some(isAsync);
    // An author who blocks properly elsewhere chose this exit code for a mere notice.
    const knowsBetter = script.program.exits.some(({ code }) => code === 2);
    return claimsToBlock || !knowsBetter ? [{ ...failing, claimsToBlock }] : [];
  }),
);

/** Never safe: the hook starts to block. On Stop it would also need a way to end. */
export function asExitTwo({ script, exit, events }: FailingExit): Fix | undefined {
  if (events.some(isStopEvent) && !checksStopFlag(script)) return undefined;
  const fix = exit.codeSpan && rewrite(script, exit.codeSpan, String(exit.code), '2');
  return fix && unsafe(fix);
}

/** A decision in JSON counts whatever the exit code, and any failure stops a worktree. */
function blocksOtherwise({ script, prints, events }: FailingExit): boolean {
  const source = uncommented(script.program);
  const mayDecide = prints.some(
    ({ stream, form, object }) =>
      stream === 'stdout' && (isAnswer(object) || (form === 'unknown' && /decision/i.test(source))),
  );
  return (
    mayDecide ||
    answersOf(script).some(({ object }) => refuses(object)) ||
    (/\btrap\b.*\b(EXIT|0)\b/.test(source) && source.includes('exit 2')) ||
    events.includes('WorktreeCreate')
  );
}
