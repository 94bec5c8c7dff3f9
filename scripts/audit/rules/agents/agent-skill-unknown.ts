import { quote } from '../../../syntax/phrases.ts';
import { defineRule } from '../../rule.ts';
import { resolveSkill } from '../../subjects/field-references.ts';
import { preloads } from './preloads.ts';

export default defineRule({
  id: 'agent-skill-unknown',
  severity: 'warning',
  loses: 'detail',
  summary: 'An agent preloads a skill that is not in the set-up.',
  reason:
    'Claude Code skips a name in `skills` that it cannot find. The skill may still come from the ' +
    "user's own folder or from another plugin.",
  on: preloads,
  check({ file, text, span }, context) {
    if (resolveSkill(text, context).state !== 'unknown') return;
    context.report({
      file,
      at: span,
      message: `No skill here is named ${quote(text)}. Unless it is installed elsewhere, the agent starts without it: add the skill or remove the name.`,
    });
  },
});
