import { isModelInvocable, listingText } from '../../../host/skill-listing.ts';
import { series } from '../../../syntax/phrases.ts';
import { nodeAt, stringsOf } from '../../../syntax/tree.ts';
import { defineCheck } from '../../checklist/check.ts';
import { MIN_WHAT_WORDS, wordingOf } from '../../subjects/description-wording.ts';
import { skills } from '../../subjects/documents.ts';
import { withDescription } from './fields.ts';

const WHAT = {
  lacks: 'what the skill does',
  advice: `Name the job in ${MIN_WHAT_WORDS} words or more.`,
};
const WHEN = { lacks: 'when to use it', advice: 'Add a sentence that starts with "Use when".' };

export default defineCheck({
  id: 'skill-description-incomplete',
  severity: 'suggestion',
  blocks: false,
  expected: 'a description that says what and when',
  summary: 'A description does not say both what the skill does and when to use it.',
  reason:
    'The description is all that Claude knows of a skill until it has chosen it. A skill that ' +
    'only the user invokes need not say when.',
  on: skills,
  measure: withDescription(({ node }, { file, frontmatter: { fields } }) => {
    const { saysWhat, saysWhen: hasCue } = wordingOf(listingText(fields));
    const saysWhen = stringsOf(nodeAt(fields, 'when_to_use')).length > 0 || hasCue;
    const gaps = [
      ...(saysWhat ? [] : [WHAT]),
      ...(saysWhen === false && isModelInvocable(fields) ? [WHEN] : []),
    ];
    if (gaps.length === 0) return { actual: saysWhen ? 'what and when' : 'what', problems: [] };
    const lacking = series(
      gaps.map(({ lacks }) => lacks),
      'or',
    );
    const message = `The description does not say ${lacking}. ${gaps.map(({ advice }) => advice).join(' ')}`;
    return { actual: `not ${lacking}`, problems: [{ file, at: node.span, message }] };
  }),
});
