import { quote } from '../../../syntax/phrases.ts';
import { nodeAt, stringsOf } from '../../../syntax/tree.ts';
import { defineRule } from '../../rule.ts';
import { resolveSkill } from '../../subjects/field-references.ts';
import { preloads } from './preloads.ts';

export default defineRule({
  id: 'agent-skill-path-scoped',
  severity: 'warning',
  loses: 'detail',
  summary: 'An agent preloads a skill that its paths keep hidden.',
  reason:
    "A project's skill with `paths` is unknown to the session until a matching file is read, so an " +
    'agent that starts earlier does not get it.',
  on: (setup) => (setup.kind === 'project' ? preloads(setup) : []),
  check({ file, text, span }, context) {
    const found = resolveSkill(text, context);
    if (found.state !== 'resolved' || found.component?.kind !== 'skill') return;
    if (stringsOf(nodeAt(found.component.frontmatter.fields, 'paths')).length === 0) return;
    context.report({
      file,
      at: span,
      message: `The agent starts without ${quote(text)} while no file in that skill's "paths" has been read. Remove "paths" from the skill.`,
    });
  },
});
