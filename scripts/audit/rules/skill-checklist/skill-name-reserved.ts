import { RESERVED_NAME_WORDS } from '../../../host/portable-skills.ts';
import { quote, series } from '../../../syntax/phrases.ts';
import { defineCheck } from '../../checklist/check.ts';
import { skills } from '../../subjects/documents.ts';
import { withName } from './fields.ts';

export default defineCheck({
  id: 'skill-name-reserved',
  code: 'B7',
  severity: 'suggestion',
  blocks: true,
  expected: 'no "claude" or "anthropic" in the name',
  summary: "A skill's name holds a reserved word.",
  reason: 'Claude Code loads such a skill, but the Claude apps and the API refuse to take it in.',
  on: skills,
  measure: withName(({ text, node }, { file }) => {
    const words = RESERVED_NAME_WORDS.filter((word) => text.toLowerCase().includes(word));
    const message = `A skill with ${series(words.map(quote))} in its name cannot be uploaded to Claude. Name the skill and its folder after what it does.`;
    return {
      actual: quote(text),
      problems: words.length > 0 ? [{ file, at: node?.span, message }] : [],
    };
  }),
});
