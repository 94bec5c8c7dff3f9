import { quote } from '../../../syntax/phrases.ts';
import { defineRule } from '../../rule.ts';
import { isGranted, narrowedItems, toolLists } from './tool-lists.ts';

export default defineRule({
  id: 'agent-disallowed-pattern',
  severity: 'error',
  loses: 'detail',
  summary: "A pattern in an agent's disallowedTools removes the whole tool.",
  reason:
    '`disallowedTools` removes whole tools. With `Bash(rm *)` in it, the agent cannot run any ' +
    'command at all.',
  on: (setup) => toolLists(setup).filter(({ denies }) => denies),
  check(list, { report }) {
    const item = narrowedItems(list).find(({ name }) => isGranted(list.agent, name));
    if (!item) return;
    report({
      file: list.agent.file,
      at: item.span,
      message: `${quote(item.text)} takes all of ${item.name} from the agent: the pattern is ignored. Move it to "permissions.deny" in the settings, which binds the whole session, or into a PreToolUse hook.`,
      cause: item.name,
    });
  },
});
