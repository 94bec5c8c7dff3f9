import {
  isModelInvocable,
  LISTING_BUDGET,
  LISTING_ENTRY_LIMIT,
  listingText,
} from '../../../host/skill-listing.ts';
import { entryOf } from '../../../syntax/tree.ts';
import type { Component, Setup } from '../../../workspace/discovery/setup.ts';
import { defineRule } from '../../rule.ts';
import { intactPrompts } from '../../subjects/definitions.ts';
import { wholeSetup } from '../../subjects/documents.ts';

export default defineRule({
  id: 'skill-listing-full',
  severity: 'warning',
  loses: 'component',
  summary: 'The descriptions of the skills and commands overflow the listing.',
  reason:
    'The whole listing has a budget: 30,000 characters on the default model, and 8,000 on one with a ' +
    'smaller context. Past it, some skills are listed by name only, and Claude rarely picks those.',
  on: wholeSetup,
  check(setup, { report }) {
    // Loose skills need not be installed together.
    if (setup.kind === 'loose' || setsOwnBudget(setup)) return;
    const listed = intactPrompts(setup)
      .filter((prompt) => isListedAtStart(prompt, setup))
      .map((prompt) => ({ prompt, size: sizeOf(prompt) }));
    const total = listed.reduce((sum, { size }) => sum + size, 0);
    const longest = listed.toSorted((a, b) => b.size - a.size)[0]?.prompt;
    if (!longest || total <= LISTING_BUDGET) return;
    report({
      file: longest.file,
      at: entryOf(longest.frontmatter.fields, 'description')?.keySpan,
      message:
        `These ${listed.length} skills and commands need ${total} characters and the listing holds ` +
        `${LISTING_BUDGET}, so Claude sees some by name only. Shorten the descriptions, this ` +
        'longest one first, or set "disable-model-invocation" on those that are only typed.',
    });
  },
});

function isListedAtStart({ kind, frontmatter: { fields } }: Component, setup: Setup): boolean {
  const isScoped = kind === 'skill' && setup.kind !== 'plugin' && entryOf(fields, 'paths');
  return isModelInvocable(fields) && !isScoped;
}

function sizeOf({ name, frontmatter }: Component): number {
  return (
    `- ${name}: \n`.length + Math.min(listingText(frontmatter.fields).length, LISTING_ENTRY_LIMIT)
  );
}

function setsOwnBudget({ settings }: Setup): boolean {
  return settings.some(({ file }) =>
    /skillListingBudgetFraction|SLASH_COMMAND_TOOL_CHAR_BUDGET/.test(file.text),
  );
}
