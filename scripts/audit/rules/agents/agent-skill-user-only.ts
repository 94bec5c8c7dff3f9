import { isModelInvocable } from '../../../host/skill-listing.ts';
import { quote } from '../../../syntax/phrases.ts';
import { defineRule } from '../../rule.ts';
import { resolveSkill } from '../../subjects/field-references.ts';
import { preloads } from './preloads.ts';

export default defineRule({
  id: 'agent-skill-user-only',
  severity: 'error',
  loses: 'detail',
  summary: 'An agent preloads a skill that only the user may invoke.',
  reason:
    '`disable-model-invocation: true` also keeps a skill from being preloaded. A skill with ' +
    '`user-invocable: false` can be.',
  on: preloads,
  check({ file, text, span }, context) {
    const found = resolveSkill(text, context);
    if (found.state !== 'resolved' || !found.component) return;
    if (isModelInvocable(found.component.frontmatter.fields)) return;
    context.report({
      file,
      at: span,
      message: `The agent starts without ${quote(text)}, because that skill sets "disable-model-invocation". Remove the field there, or the name here.`,
    });
  },
});
