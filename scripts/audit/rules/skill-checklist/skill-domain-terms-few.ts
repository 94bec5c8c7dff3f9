import { count } from '../../../syntax/phrases.ts';
import { defineCheck } from '../../checklist/check.ts';
import { skills } from '../../subjects/documents.ts';
import { withTriggers } from './fields.ts';
import { domainTermsOf } from './vocabulary.ts';

const MIN_TERMS = 3;

export default defineCheck({
  id: 'skill-domain-terms-few',
  code: 'W3',
  severity: 'suggestion',
  blocks: false,
  expected: `at least ${MIN_TERMS} domain terms in the description`,
  summary: 'A description hardly names what the skill is about.',
  reason:
    'Claude tells skills apart by the tools, formats and things that their descriptions name. A ' +
    'domain term is a word of the description that the body uses twice, or once in a heading or ' +
    'in code.',
  on: skills,
  measure: withTriggers(({ node }, skill) => {
    const terms = domainTermsOf(skill);
    const lacking = MIN_TERMS - terms.length;
    const message = `The description shares ${count(terms.length, 'key term')} with the body, which gives Claude little to choose it by. Name ${lacking} more of the tools, formats or things that stand in the skill's headings or code.`;
    return {
      actual: count(terms.length, 'term'),
      metrics: { domainTerms: terms },
      problems: lacking > 0 ? [{ file: skill.file, at: node.span, message }] : [],
    };
  }),
});
