// The list of skills and commands that the model is shown, and who may invoke them.
import { nodeAt, stringsOf, type DataNode, type MapNode } from '../syntax/tree.ts';
import { isTrue, scalarText } from './fields.ts';

/** One entry's text is cut at this many characters. */
export const LISTING_ENTRY_LIMIT = 1536;

/** On the default model. Past it, some skills are listed by name only. */
export const LISTING_BUDGET = 30_000;

/** Roughly what Claude Code's own skills take of that budget. */
export const BUILT_IN_LISTING = 6500;

const DEFAULT_BUDGET_FRACTION = 0.01;
const FIRST_LINE_LIMIT = 100;

/** `settings`: weakest first. */
export function listingBudget(settings: readonly DataNode[]): number {
  const setting = (...path: string[]): number | undefined =>
    settings
      .map((root) => Number(scalarText(nodeAt(root, ...path))))
      .findLast((value) => value > 0);
  const fraction = setting('skillListingBudgetFraction') ?? DEFAULT_BUDGET_FRACTION;
  const scaled = Math.round((LISTING_BUDGET * fraction) / DEFAULT_BUDGET_FRACTION);
  return setting('env', 'SLASH_COMMAND_TOOL_CHAR_BUDGET') ?? scaled;
}

/** A skill without a description is described by the first line of its body. */
export function skillEntry(name: string, description: string, body: string): string {
  const firstLine = (/\S.*/.exec(body)?.[0] ?? '').replace(/^#+\s+/, '').slice(0, FIRST_LINE_LIMIT);
  return `- ${name}: ${(description || firstLine).slice(0, LISTING_ENTRY_LIMIT)}`;
}

export function agentEntry(name: string, fields: MapNode): string {
  const description = scalarText(nodeAt(fields, 'description'))?.trim() ?? '';
  const tools = stringsOf(nodeAt(fields, 'tools')).map(({ value }) => value);
  return `- ${name}: ${description} (Tools: ${tools.join(', ') || 'All tools'})`;
}

export function isModelInvocable(fields: MapNode): boolean {
  return !isTrue(nodeAt(fields, 'disable-model-invocation'));
}

export function isUserInvocable(fields: MapNode): boolean {
  const value = nodeAt(fields, 'user-invocable');
  return value === undefined || isTrue(value);
}

/** `description` and `when_to_use` as the listing joins them, before the cut. */
export function listingText(fields: MapNode): string {
  const description = scalarText(nodeAt(fields, 'description'))?.trim();
  const triggers = stringsOf(nodeAt(fields, 'when_to_use')).map(({ value }) => value);
  return [description, triggers.join(',')].filter(Boolean).join(' - ');
}
