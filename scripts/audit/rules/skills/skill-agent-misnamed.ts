import { BUILT_IN_AGENTS } from '../../../host/built-ins.ts';
import { quote } from '../../../syntax/phrases.ts';
import { replace, unsafe } from '../../fix.ts';
import { defineRule } from '../../rule.ts';
import { resolveAgent } from '../../subjects/field-references.ts';
import { forkedChoices } from './forks.ts';

export default defineRule({
  id: 'skill-agent-misnamed',
  severity: 'error',
  loses: 'detail',
  summary: 'A forked skill names its agent by a name that just misses it.',
  reason:
    "`agent` takes the exact `name` of an agent, and a plugin's agent needs the `plugin:` prefix " +
    'even inside that plugin. With any other name the skill silently runs in the general-purpose ' +
    'agent, which has every tool.',
  on: forkedChoices,
  check({ file, agent }, context) {
    const found = resolveAgent(agent.value, context);
    // The fallback is the very agent that was meant.
    if (found.state !== 'misnamed' || found.meant === 'general-purpose') return;
    const isBare = /^[A-Za-z][\w:-]*\w$/.test(found.meant);
    const fix = replace(file, agent.span, isBare ? found.meant : JSON.stringify(found.meant));
    context.report({
      file,
      at: agent.span,
      message: `No agent is named ${quote(agent.value)}, so this runs in the general-purpose one. Write ${quote(found.meant)}.`,
      severity: found.isGuess ? 'warning' : undefined,
      // Explore and Plan cannot write, which the skill may have come to rely on.
      fix: BUILT_IN_AGENTS.includes(found.meant) ? unsafe(fix) : fix,
    });
  },
});
