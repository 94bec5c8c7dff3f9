// Keys in a map of events that name no event, and the event that each was meant to be.
import { HOOK_EVENTS, isToolEvent } from '../../../host/hook-events.ts';
import { fold, nearestName, respelling } from '../../../syntax/spelling.ts';
import { entryOf, itemsOf } from '../../../syntax/tree.ts';
import type { Setup } from '../../../workspace/discovery/setup.ts';
import { memoize } from '../../../workspace/memoize.ts';
import { hookEvents, type HookEvent } from '../../subjects/hooks.ts';
import { isAlreadyRun } from './handlers.ts';
import { holdsEvents, isGroupOrHandler } from './stray-events.ts';

export interface UnknownEvent extends HookEvent {
  wanted: string | undefined;
  isGuess: boolean;
}

/** Notes, and events that were switched off by a mark on their name. */
const NOTE = /^([^a-z]|(description|comments?|notes?|version)$)|[-_ ](disabled|off|comment)$/i;
const TOOL_ACTION = '(tool(use|call)?|(file)?(edit|write|save)|bash|shell|command|commit|push)$';

/** Names that people invent or bring from other tools. */
const OTHER_NAMES: [RegExp, string][] = [
  [new RegExp(`^(pre|before)${TOOL_ACTION}`), 'PreToolUse'],
  [new RegExp(`^(post|after|on)${TOOL_ACTION}`), 'PostToolUse'],
  [/^(on|post)?tool(use)?(error|failure)$/, 'PostToolUseFailure'],
  [/^(on|pre|before)?(user)?(prompt(submit(ted)?)?|submitprompt)$/, 'UserPromptSubmit'],
  [/^((on)?(session)?start(up|ed)?|presession|sessionbegin)$/, 'SessionStart'],
  [/^((on)?session(end|stop|exit)|postsession|(on)?exit)$/, 'SessionEnd'],
  [/^(onstop|agentstop|afteragent|(post|after)response)$/, 'Stop'],
];

export const unknownEvents = memoize((setup: Setup): UnknownEvent[] =>
  hookEvents(setup)
    .filter(({ block }) => !isGroupOrHandler(block.node))
    .filter(({ entry: { key, value } }) => {
      const isFilled = value.type === 'list' ? value.items.length > 0 : value.type !== 'null';
      return !HOOK_EVENTS.has(key) && isFilled && !NOTE.test(key) && !holdsEvents(value);
    })
    .map((event) => {
      const respelled = respelling(event.entry.key, HOOK_EVENTS.keys());
      return { ...event, wanted: respelled ?? guessFor(event), isGuess: !respelled };
    })
    // A file that serves several tools names the same moment once for each.
    .filter(({ entry, wanted }) => !wanted || !isAlreadyRun(entry.value, wanted, setup)),
);

/** Whether the hook would then fire for every tool, although its old name chose one. */
export function renamingWidens({ entry, wanted = '' }: UnknownEvent): boolean {
  if (!isToolEvent(wanted) || /tool|permission/i.test(entry.key)) return false;
  return (
    entry.value.type !== 'list' || itemsOf(entry.value).some((group) => !entryOf(group, 'matcher'))
  );
}

function guessFor({ block, entry }: HookEvent): string | undefined {
  const folded = fold(entry.key);
  const other = OTHER_NAMES.find(([pattern]) => pattern.test(folded))?.[1];
  if (!other) return nearestName(entry.key, HOOK_EVENTS.keys());
  // A file that serves several tools names the same moment once for each.
  return entryOf(block.node, other) && /^(before|after)(tool|agent)$/.test(folded)
    ? undefined
    : other;
}
