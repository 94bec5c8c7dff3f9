// Exits that look meant to block, with a code other than 2.
import { HOOK_EVENTS } from '../../../host/hook-events.ts';
import { uncommented } from '../../../syntax/program/program.ts';
import type { Setup } from '../../../workspace/discovery/setup.ts';
import { memoize } from '../../../workspace/memoize.ts';
import type { Fix } from '../../fix.ts';
import { answersOf, isAnswer, refuses } from '../../subjects/hook-answers.ts';
import { failingExits, type FailingExit } from '../../subjects/hook-exits.ts';
import { isAsync } from '../../subjects/hook-runs.ts';
import { rewrite } from './script-edits.ts';

export interface WrongExit extends FailingExit {
  /** Its own message says that it blocks, on events where exit 2 would. */
  isCertain: boolean;
}

export const wrongExits = memoize((setup: Setup): WrongExit[] =>
  failingExits(setup).flatMap((failing) => {
    const { script, exit, intent, events } = failing;
    if (exit.code === 2 || intent === 'failure' || blocksOtherwise(failing)) return [];
    const effects = events.map((event) => HOOK_EVENTS.get(event)?.exitTwo);
    if (effects.includes('none') || effects.includes('unknown')) return [];
    const isCertain =
      intent === 'refusal' && !effects.includes('feedback') && !script.runs.some(isAsync);
    // An author who blocks properly elsewhere chose this exit code for a mere notice.
    const knowsBetter = script.program.exits.some(({ code }) => code === 2);
    return isCertain || !knowsBetter ? [{ ...failing, isCertain }] : [];
  }),
);

export function asExitTwo({ script, exit }: FailingExit): Fix | undefined {
  return exit.codeSpan && rewrite(script, exit.codeSpan, String(exit.code), '2');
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
    (/\btrap\b.*\bEXIT\b/.test(source) && source.includes('exit 2')) ||
    events.includes('WorktreeCreate')
  );
}
