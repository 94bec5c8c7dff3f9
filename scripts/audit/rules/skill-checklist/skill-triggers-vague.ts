import { count, quote, series } from '../../../syntax/phrases.ts';
import { defineCheck, notApplicable } from '../../checklist/check.ts';
import { skills } from '../../subjects/documents.ts';
import { withTriggers } from './fields.ts';
import { isSpecific, triggerPhrasesOf } from './vocabulary.ts';

export default defineCheck({
  id: 'skill-triggers-vague',
  code: 'W2',
  severity: 'suggestion',
  blocks: false,
  expected: 'at least half of the trigger phrases specific',
  summary: 'Most trigger phrases could be about any skill.',
  reason:
    'A phrase such as "help me" matches every request, and so tells Claude nothing. A phrase is ' +
    'specific when it holds a word that the body uses twice, or once in a heading or in code.',
  on: skills,
  measure: withTriggers(({ node }, skill) => {
    const phrases = triggerPhrasesOf(skill);
    if (phrases.length === 0) return notApplicable('no trigger phrases');
    const specific = phrases.filter((phrase) => isSpecific(phrase, skill));
    const vague = phrases.filter((phrase) => !specific.includes(phrase));
    const lacking = Math.ceil(phrases.length / 2) - specific.length;
    const message = `Nothing ties ${series(vague.map(quote))} to this skill. Put a word from its headings or code into at least ${count(lacking, 'phrase')}.`;
    return {
      actual: `${specific.length} of ${phrases.length}`,
      metrics: { specificTriggerPhrases: specific },
      problems: lacking > 0 ? [{ file: skill.file, at: node.span, message }] : [],
    };
  }),
});
