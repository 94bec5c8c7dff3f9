import { isDeepStrictEqual } from 'node:util';
import { FIELDS } from '../../../host/fields.ts';
import { quote } from '../../../syntax/phrases.ts';
import { nodeAt, plainValue } from '../../../syntax/tree.ts';
import { defineRule } from '../../rule.ts';
import { wellFenced } from '../../subjects/definitions.ts';

export default defineRule({
  id: 'frontmatter-duplicate-key',
  severity: 'warning',
  loses: 'detail',
  summary: 'A field is written twice, with different values.',
  reason: 'Claude Code keeps the last value of a repeated key. Lists are not merged.',
  on: wellFenced,
  check({ file, kind, frontmatter: { fields } }, { report }) {
    for (const { key, keySpan, value } of fields.overridden) {
      const winner = nodeAt(fields, key);
      if (!winner || !FIELDS[kind].includes(key)) continue;
      if (isDeepStrictEqual(plainValue(winner), plainValue(value))) continue;
      report({
        file,
        at: keySpan,
        message: `This value is ignored, because ${quote(key)} is set again further down. Merge the two.`,
      });
    }
  },
});
