import { isModelInvocable, LISTING_ENTRY_LIMIT, listingText } from '../../../host/skill-listing.ts';
import { count } from '../../../syntax/phrases.ts';
import { entryOf } from '../../../syntax/tree.ts';
import { defineRule } from '../../rule.ts';
import { intactPrompts } from '../../subjects/definitions.ts';

const TRIGGER = /\b(use (it |this )?(when|for)|whenever|triggers?)\b/i;

export default defineRule({
  id: 'skill-description-cut',
  severity: 'warning',
  loses: 'detail',
  summary: 'A description is longer than the listing shows.',
  reason:
    'Claude sees `description` and `when_to_use` joined and cut at 1,536 characters. Triggers past ' +
    'that point never reach it.',
  on: intactPrompts,
  check({ file, frontmatter: { fields } }, { report }) {
    const excess = listingText(fields).length - LISTING_ENTRY_LIMIT;
    if (excess <= 0 || !isModelInvocable(fields)) return;
    const last = entryOf(fields, 'when_to_use') ?? entryOf(fields, 'description');
    const lost = listingText(fields).slice(LISTING_ENTRY_LIMIT);
    const losesTriggers = last?.key === 'when_to_use' || TRIGGER.test(lost);
    report({
      file,
      at: last?.keySpan,
      message: `Claude never sees the last ${count(excess, 'character')}: the listing cuts each entry at ${LISTING_ENTRY_LIMIT}. Shorten it, and move the detail to the body.`,
      severity: losesTriggers ? undefined : 'suggestion',
      cause: 'too long',
    });
  },
});
