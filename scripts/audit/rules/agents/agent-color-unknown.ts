import { FIELD_CHOICES } from '../../../host/fields.ts';
import { oneOf } from '../../../syntax/phrases.ts';
import { stringAt } from '../../../syntax/tree.ts';
import { defineRule } from '../../rule.ts';
import { intactAgents } from '../../subjects/definitions.ts';

export default defineRule({
  id: 'agent-color-unknown',
  severity: 'suggestion',
  loses: 'detail',
  summary: "An agent's color is not one of the eight that are documented.",
  reason: 'The agent loads and works all the same. The color only marks it in the transcript.',
  on: intactAgents,
  check({ file, frontmatter }, { report }) {
    const color = stringAt(frontmatter.fields, 'color');
    if (!color || FIELD_CHOICES.color.includes(color.value)) return;
    report({
      file,
      at: color.span,
      message: `Claude Code has no such color. Write ${oneOf(FIELD_CHOICES.color)}.`,
    });
  },
});
