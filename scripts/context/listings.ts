// What the model is told of the skills, commands and agents that it may call.
import { agentEntry, BUILT_IN_LISTING, listingBudget, skillEntry } from '../host/skill-listing.ts';
import { estimateTokens } from '../syntax/token-estimate.ts';
import type { Loadable } from '../workspace/loading/loadable.ts';
import { timingOf } from './instructions.ts';
import type { ContextItem, Listing } from './report.ts';
import { sizeOf, type Survey } from './survey.ts';

interface Entry {
  item: Loadable;
  text: string;
  reason: string;
}

/** `components`: those that load. */
export function measureListings(
  components: Loadable[],
  survey: Survey,
): { items: ContextItem[]; listings: Listing[] } {
  const entries = components.filter(({ listed }) => listed).map((item) => entryOf(item, survey));
  const waiting = entries.filter(({ item }) => item.loads === 'by-path');
  const atStart = entries.filter(({ item }) => item.loads !== 'by-path');
  const agents = atStart.filter(({ item }) => item.kind === 'agent');
  const skills = atStart.filter(({ item }) => item.kind !== 'agent');
  const budget = Math.max(0, listingBudget(survey.sources.settings) - BUILT_IN_LISTING);
  return {
    items: [...agents, ...fitted(skills, budget), ...waiting].map(({ item, text, reason }) => ({
      ...survey.describe(item),
      reason,
      ...timingOf(item, survey),
      ...sizeOf(text),
      listing: item.kind === 'agent' ? 'agents' : 'skills',
    })),
    listings: [{ ...listingOf('skills', skills), budget }, listingOf('agents', agents)],
  };
}

function entryOf(item: Loadable, survey: Survey): Entry {
  const { name = '', description = '' } = item;
  if (item.isNameOnly) return nameOnly(item, 'skillOverrides lists it by name only');
  const { fields, body } = survey.contentOf(item);
  const isAgent = item.kind === 'agent' && fields;
  const text = isAgent ? agentEntry(name, fields) : skillEntry(name, description, body);
  return {
    item,
    text,
    reason: item.loads === 'by-path' ? item.reason : 'its description is listed',
  };
}

function nameOnly(item: Loadable, reason: string): Entry {
  return { item, text: `- ${item.name ?? ''}`, reason };
}

/** Claude Code drops the descriptions of the least used skills. Here, the last ones stand for them. */
function fitted(entries: Entry[], budget: number): Entry[] {
  let excess = joined(entries).length - budget;
  const shortened = entries.toReversed().map((entry) => {
    if (excess <= 0) return entry;
    const short = nameOnly(
      entry.item,
      'the listing is full: it, or another, loses its description',
    );
    excess -= entry.text.length - short.text.length;
    return short;
  });
  return shortened.reverse();
}

function listingOf(of: Listing['of'], entries: Entry[]): Listing {
  const text = joined(entries);
  return { of, entries: entries.length, characters: text.length, tokens: estimateTokens(text) };
}

function joined(entries: Entry[]): string {
  return entries.map(({ text }) => text).join('\n');
}
