import { quote } from '../../../syntax/phrases.ts';
import { defineRule } from '../../rule.ts';
import { resolveAgent } from '../../subjects/field-references.ts';
import { forkedChoices } from './forks.ts';

export default defineRule({
  id: 'skill-agent-unknown',
  severity: 'warning',
  loses: 'detail',
  summary: 'A forked skill names an agent that is not in the set-up.',
  reason:
    'When Claude Code cannot find the agent, the skill silently runs in the general-purpose one. ' +
    "The agent may still come from the user's own folder.",
  on: forkedChoices,
  check({ file, agent }, context) {
    if (resolveAgent(agent.value, context).state !== 'unknown') return;
    context.report({
      file,
      at: agent.span,
      message: `No agent here is named ${quote(agent.value)}. Unless it is installed elsewhere, this runs in the general-purpose one: add the agent or correct the name.`,
    });
  },
});
