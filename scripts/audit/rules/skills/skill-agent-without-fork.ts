import { quote } from '../../../syntax/phrases.ts';
import { lineAround, lineEndOf, spanAt } from '../../../syntax/span.ts';
import { replace, unsafe } from '../../fix.ts';
import { defineRule } from '../../rule.ts';
import { agents } from '../../subjects/documents.ts';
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
  check({ file, body, agent, context, isForOpenCode }, { report, setup }) {
    if (context || isForOpenCode || MAIN_CONVERSATION.test(agent.value)) return;
    const name = agent.value.slice(agent.value.lastIndexOf(':') + 1);
    // A body that names the agent starts it itself, and a name of no agent may be only a label.
    const isDelegated = body
      .split('\n')
      .some((line) => line.includes(name) && /agent/i.test(line.replace(name, '')));
    const isCertain = ['Explore', 'Plan', ...agents(setup).map((own) => own.name)].includes(name);
    const { end } = lineAround(file.text, agent.span.end);
    report({
      file,
      at: agent.span,
      message: `This runs in the main conversation, not in ${quote(agent.value)}. Add "context: fork".`,
      severity: isDelegated ? 'suggestion' : isCertain ? undefined : 'warning',
      cause: 'not forked',
      fix: unsafe(replace(file, spanAt(end), `${lineEndOf(file.text)}context: fork`)),
    });
  },
});
