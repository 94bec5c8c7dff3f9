import { quote, series } from '../../../syntax/phrases.ts';
import { defineCheck } from '../../checklist/check.ts';
import { skills } from '../../subjects/documents.ts';
import { spanOfMatch, withDescription } from './fields.ts';
import { withoutQuotedPhrases } from './vocabulary.ts';

/** Not the "I" of "I/O" or "Phase I", nor the "You" of a title. */
const PRONOUN =
  /(?<![\w/-])(?:(?<![A-Z][a-z]{2,12} )I(?=['’ ])|[Ww]e|[Oo]ur|(?:you|(?<![a-z] )You)(?:rs?|rself)?)(?![A-Za-zÀ-ž/-]|\.\w)/g;

export default defineCheck({
  id: 'skill-description-person',
  severity: 'suggestion',
  blocks: false,
  expected: 'a description in the third person',
  summary: 'A description speaks as "I" or to "you".',
  reason:
    'The description becomes part of Claude\'s own instructions, where it is unclear who "I" and ' +
    '"you" are. Quoted phrases are the user\'s words, and may say either.',
  on: skills,
  measure: withDescription((description, skill) => {
    const matches = [...withoutQuotedPhrases(description.text).matchAll(PRONOUN)];
    const pronouns = series([...new Set(matches.map(([word]) => quote(word)))]);
    const message = `In Claude's list of skills it is unclear who is meant by ${pronouns}. Write in the third person, as in "Fills PDF forms. Use when the user…".`;
    return {
      actual: pronouns || 'third person',
      problems: matches.slice(0, 1).map((first) => ({
        file: skill.file,
        at: spanOfMatch(skill, description, first),
        message,
      })),
    };
  }),
});
