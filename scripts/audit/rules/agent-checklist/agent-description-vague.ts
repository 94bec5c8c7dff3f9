import { series } from '../../../syntax/phrases.ts';
import { stringAt } from '../../../syntax/tree.ts';
import { defineCheck, notApplicable } from '../../checklist/check.ts';
import { checkedAgents } from '../../subjects/checked-components.ts';
import { MIN_WHAT_WORDS, wordingOf } from '../../subjects/description-wording.ts';

export default defineCheck({
  id: 'agent-description-vague',
  severity: 'suggestion',
  summary: "An agent's description does not say both what it does and when to use it.",
  reason:
    'Claude decides from the description alone whether to delegate. One that names a field of ' +
    'expertise and no occasion leaves that to chance.',
  expected: `what (${MIN_WHAT_WORDS} words or more) and when ("Use when ...")`,
  blocks: false,
  on: checkedAgents,
  measure({ file, frontmatter }) {
    const description = stringAt(frontmatter.fields, 'description');
    if (!description?.value.trim()) return notApplicable('no description');
    const { saysWhat, saysWhen } = wordingOf(description.value);
    if (saysWhat && saysWhen === undefined) return notApplicable('not in English');
    const remedies = [
      ...(saysWhat ? [] : [`say in ${MIN_WHAT_WORDS} words or more what it does`]),
      ...(saysWhen === false ? ['add a sentence that starts with "Use when"'] : []),
    ];
    const message = `Claude chooses this agent by its description alone, so ${series(remedies)}.`;
    return {
      actual: `${saysWhat ? 'what' : 'no what'}, ${saysWhen ? 'when' : 'no when'}`,
      problems: remedies.length > 0 ? [{ file, at: description.span, message }] : [],
    };
  },
});
