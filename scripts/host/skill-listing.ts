// The list of skills and commands that the model is shown, and who may invoke them.
import { nodeAt, stringsOf, type MapNode } from '../syntax/tree.ts';
import { isTrue, scalarText } from './fields.ts';

/** One entry's text is cut at this many characters. */
export const LISTING_ENTRY_LIMIT = 1536;

/** On the default model. Past it, some skills are listed by name only. */
export const LISTING_BUDGET = 30_000;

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
