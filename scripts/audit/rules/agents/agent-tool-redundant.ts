import { quote } from '../../../syntax/phrases.ts';
import { defineRule } from '../../rule.ts';
import { isMissedRetiredTool, isMisspelledTool, toolLists } from './tool-lists.ts';

export default defineRule({
  id: 'agent-tool-redundant',
  severity: 'suggestion',
  loses: 'detail',
  summary: "A retired or misspelled name in an agent's tool list changes nothing.",
  reason:
    'The name is dropped, but the rest of the list already does what it was there for, as `Edit` ' +
    'does for `MultiEdit`.',
  on: toolLists,
  check(list, { report }) {
    if (list.items.some((item) => isMisspelledTool(list, item))) return;
    for (const item of list.items) {
      if (!item.meant || isMissedRetiredTool(list, item)) continue;
      report({
        file: list.agent.file,
        at: item.span,
        message: `${quote(item.name)} names no tool, and the list does not need it. Remove it.`,
      });
    }
  },
});
