import { MAX_DESCRIPTION_LENGTH } from '../../../host/portable-skills.ts';
import { count } from '../../../syntax/phrases.ts';
import { defineCheck } from '../../checklist/check.ts';
import { skills } from '../../subjects/documents.ts';
import { withDescription } from './fields.ts';

export default defineCheck({
  id: 'skill-description-too-long',
  severity: 'suggestion',
  blocks: true,
  expected: `at most ${MAX_DESCRIPTION_LENGTH} characters`,
  summary: 'A description is longer than the portable limit.',
  reason:
    'Claude Code shows more, but the Agent Skills format allows 1,024 characters, and other ' +
    'tools refuse a skill with more.',
  on: skills,
  measure: withDescription(({ text, node }, { file }) => {
    const length = Array.from(text.trim()).length;
    const excess = length - MAX_DESCRIPTION_LENGTH;
    const message = `Tools other than Claude Code may refuse a description of over ${MAX_DESCRIPTION_LENGTH} characters. Cut at least ${count(excess, 'character')}.`;
    return {
      actual: count(length, 'character'),
      metrics: { descriptionLength: length },
      problems: excess > 0 ? [{ file, at: node.span, message }] : [],
    };
  }),
});
