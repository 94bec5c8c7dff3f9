import { count, quote, series } from '../../../syntax/phrases.ts';
import { defineCheck } from '../../checklist/check.ts';
import { skills } from '../../subjects/documents.ts';
import { spanOfMatch, withDescription } from './fields.ts';

const TAG = /<\/?[A-Za-z][\w:.-]*(?:\s[^<>]{0,200})?\/?>/g;

export default defineCheck({
  id: 'skill-description-tags',
  severity: 'suggestion',
  blocks: true,
  expected: 'no XML tags in the description',
  summary: 'A description holds an XML tag.',
  reason:
    'Descriptions are pasted into a prompt that tags give structure to, so the Claude apps and ' +
    'the API refuse one with a tag. A placeholder in angle brackets counts as one.',
  on: skills,
  measure: withDescription((description, skill) => {
    const tags = [...description.text.matchAll(TAG)];
    const names = [...new Set(tags.map(([tag]) => quote(tag)))];
    const message = `A skill with a tag in its description cannot be uploaded to Claude. Write ${series(names)} without angle brackets.`;
    return {
      actual: count(tags.length, 'tag'),
      problems: tags.slice(0, 1).map((first) => ({
        file: skill.file,
        at: spanOfMatch(skill, description, first),
        message,
      })),
    };
  }),
});
