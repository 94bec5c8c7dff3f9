import { quote } from '../../../syntax/phrases.ts';
import { defineRule } from '../../rule.ts';
import { grantLists, listsOf } from './tool-lists.ts';

export default defineRule({
  id: 'agent-tool-contradiction',
  severity: 'warning',
  loses: 'detail',
  summary: 'An agent both lists and disallows a tool.',
  reason: '`disallowedTools` beats `tools`, so the agent does not get a tool that is in both.',
  on: grantLists,
  check({ agent, items }, { report }) {
    const denied = listsOf(agent).find(({ denies }) => denies)?.items ?? [];
    for (const { tool, name, span } of items) {
      if (!tool || !denied.some((item) => item.tool === tool && item.pattern === undefined))
        continue;
      report({
        file: agent.file,
        at: span,
        message: `The agent does not get ${quote(name)}, because "disallowedTools" names it too. Remove it from one of the lists.`,
      });
    }
  },
});
