import { isPortableName, MAX_NAME_LENGTH } from '../../../host/portable-skills.ts';
import { quote } from '../../../syntax/phrases.ts';
import { defineCheck } from '../../checklist/check.ts';
import { skills } from '../../subjects/documents.ts';
import { withName } from './fields.ts';

export default defineCheck({
  id: 'skill-name-form',
  severity: 'suggestion',
  blocks: true,
  expected: `at most ${MAX_NAME_LENGTH} lowercase letters, digits and single inner hyphens`,
  summary: "A skill's name is not of the portable form.",
  reason:
    'Claude Code takes any name. The Agent Skills format allows at most 64 lowercase letters, ' +
    'digits and hyphens, with no hyphen first, last or doubled, and other tools hold to that.',
  on: skills,
  measure: withName(({ text, node }, { file }) => {
    const message = `Tools other than Claude Code may refuse the name ${quote(text)}. Use at most ${MAX_NAME_LENGTH} lowercase letters and digits, with single hyphens between words, for the skill and its folder.`;
    return {
      actual: quote(text),
      metrics: { nameLength: text.length },
      problems: isPortableName(text) ? [] : [{ file, at: node?.span, message }],
    };
  }),
});
