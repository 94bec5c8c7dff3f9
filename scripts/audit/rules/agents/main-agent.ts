import { entryOf, stringAt } from '../../../syntax/tree.ts';
import type { Component, Setup } from '../../../workspace/discovery/setup.ts';
import { isMentioned } from '../../subjects/unloaded-files.ts';

/** Whether an agent is meant to be the main session, and not a subagent. */
export function runsAsMain({ name, frontmatter }: Component, setup: Setup): boolean {
  const isChosen =
    setup.settings.some(({ root }) => stringAt(root, 'agent')?.value === name) ||
    isMentioned(setup, `--agent ${name}`);
  return isChosen || entryOf(frontmatter.fields, 'initialPrompt') !== undefined;
}
