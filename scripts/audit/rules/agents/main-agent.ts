import { entryOf, stringAt } from '../../../syntax/tree.ts';
import type { Component, Setup } from '../../../workspace/discovery/setup.ts';

/** Whether an agent is meant to be the main session, and not a subagent. */
export function runsAsMain({ name, frontmatter }: Component, { settings }: Setup): boolean {
  const isChosen = settings.some(({ root }) => stringAt(root, 'agent')?.value === name);
  return isChosen || entryOf(frontmatter.fields, 'initialPrompt') !== undefined;
}
