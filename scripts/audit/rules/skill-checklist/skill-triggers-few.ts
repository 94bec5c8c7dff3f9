import { count } from '../../../syntax/phrases.ts';
import { defineCheck } from '../../checklist/check.ts';
import { skills } from '../../subjects/documents.ts';
import { withTriggers } from './fields.ts';
import { triggerPhrasesOf } from './vocabulary.ts';

const MIN_PHRASES = 3;

export default defineCheck({
  id: 'skill-triggers-few',
  code: 'W1',
  severity: 'suggestion',
  blocks: false,
  expected: `at least ${MIN_PHRASES} quoted trigger phrases`,
  summary: 'A description quotes fewer than three things that a user might say.',
  reason:
    "Claude chooses a skill by its description alone. Phrases in the user's own words give it " +
    'something to match a request against.',
  on: skills,
  measure: withTriggers(({ node }, skill) => {
    const phrases = triggerPhrasesOf(skill);
    const lacking = MIN_PHRASES - phrases.length;
    const message = `Claude has ${count(phrases.length, 'quoted phrase')} to match a request against. Add ${lacking} that a user would say, in quotes and with words from the skill's headings or code.`;
    return {
      actual: count(phrases.length, 'phrase'),
      metrics: { triggerPhrases: phrases },
      problems: lacking > 0 ? [{ file: skill.file, at: node.span, message }] : [],
    };
  }),
});
