import { quote } from '../../../syntax/phrases.ts';
import { defineRule } from '../../rule.ts';
import { grantLists, narrowedItems } from './tool-lists.ts';

export default defineRule({
  id: 'agent-tool-pattern',
  severity: 'warning',
  loses: 'protection',
  summary: "A pattern in an agent's tools does not limit the tool.",
  reason:
    "An agent's `tools` picks whole tools. `Bash(git diff:*)` gives it all of Bash, and approves " +
    'nothing either. Permission rules and PreToolUse hooks can limit a tool.',
  on: grantLists,
  check(list, { report }) {
    const [item] = narrowedItems(list);
    if (!item) return;
    report({
      file: list.agent.file,
      at: item.span,
      message: `${quote(item.text)} gives the agent all of ${item.name}: the pattern is ignored. Limit it with deny rules or a PreToolUse hook.`,
      cause: item.name,
    });
  },
});
