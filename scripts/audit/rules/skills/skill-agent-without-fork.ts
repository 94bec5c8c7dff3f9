import { quote } from '../../../syntax/phrases.ts';
import { lineAround, lineEndOf, spanAt } from '../../../syntax/span.ts';
import { replace, unsafe } from '../../fix.ts';
import { defineRule } from '../../rule.ts';
import { agentChoices } from './forks.ts';

/** In the prompt files of other tools, these mean the main conversation. */
const MAIN_CONVERSATION = /^(?:agent|ask|edit|build|main|default|none|inherit|claude(?:-code)?)$/i;

export default defineRule({
  id: 'skill-agent-without-fork',
  severity: 'error',
  loses: 'detail',
  summary: 'A skill or command names an agent but is not forked.',
  reason:
    '`agent` only chooses the subagent for `context: fork`. Without that, the skill runs in the main ' +
    "conversation, with none of the agent's instructions or limits.",
  on: agentChoices,
  check({ file, agent, context }, { report }) {
    if (context || MAIN_CONVERSATION.test(agent.value)) return;
    const { end } = lineAround(file.text, agent.span.end);
    report({
      file,
      at: agent.span,
      message: `This runs in the main conversation, not in ${quote(agent.value)}. Add "context: fork".`,
      fix: unsafe(replace(file, spanAt(end), `${lineEndOf(file.text)}context: fork`)),
    });
  },
});
