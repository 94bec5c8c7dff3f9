import { series } from '../../../syntax/phrases.ts';
import { defineCheck } from '../../checklist/check.ts';
import { isIntact } from '../../subjects/definitions.ts';
import { skills } from '../../subjects/documents.ts';
import { fieldOf, folderNameOf } from './fields.ts';

const REQUIRED_FIELDS = ['name', 'description'];
const PARSING_RULES = [
  'frontmatter-cut-by-dashes',
  'frontmatter-in-code-fence',
  'frontmatter-not-first',
  'frontmatter-syntax',
  'frontmatter-unclosed',
  'frontmatter-utf16',
  'frontmatter-wrong-fence',
];

export default defineCheck({
  id: 'skill-frontmatter-incomplete',
  code: 'B2',
  severity: 'suggestion',
  blocks: true,
  expected: 'valid frontmatter with name and description',
  summary: 'A skill lacks a name or a description.',
  reason:
    "Claude Code falls back on the folder's name and the first line of the body. The Agent " +
    'Skills format requires both fields, so other tools may refuse the skill.',
  on: skills,
  measure(skill) {
    if (!isIntact(skill)) {
      return { actual: 'does not parse', problems: [], failsThrough: PARSING_RULES };
    }
    const missing = REQUIRED_FIELDS.filter((key) => !fieldOf(skill, key));
    if (missing.length === 0) return { actual: 'both present', problems: [] };
    const lines = missing.map((key) =>
      key === 'name'
        ? `"name: ${folderNameOf(skill)}"`
        : 'a "description" that says what it does and when to use it',
    );
    const message = `Tools other than Claude Code may refuse a skill with no ${series(missing, 'or')}. Add ${series(lines)} to the frontmatter.`;
    return { actual: `no ${series(missing, 'or')}`, problems: [{ file: skill.file, message }] };
  },
});
