import { lineCount } from '../../../syntax/passages.ts';
import { count } from '../../../syntax/phrases.ts';
import { defineCheck } from '../../checklist/check.ts';
import { skills } from '../../subjects/documents.ts';

const LINE_LIMIT = 500;

export default defineCheck({
  id: 'skill-too-long',
  code: 'B3',
  severity: 'suggestion',
  blocks: true,
  expected: `under ${LINE_LIMIT} lines`,
  summary: 'SKILL.md has 500 lines or more.',
  reason:
    'The whole body enters the conversation when the skill is used, and stays there. A ' +
    'reference costs nothing until Claude reads it.',
  on: skills,
  measure({ file }) {
    const lines = lineCount(file.text);
    const message = `All ${lines} lines are loaded whenever the skill is used. Move at least ${count(lines - LINE_LIMIT + 1, 'line')} into references, and link to them.`;
    return {
      actual: count(lines, 'line'),
      metrics: { lines },
      problems: lines < LINE_LIMIT ? [] : [{ file, message }],
    };
  },
});
