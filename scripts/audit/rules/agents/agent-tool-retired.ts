import { quote } from '../../../syntax/phrases.ts';
import { spanAt } from '../../../syntax/span.ts';
import { replace, unsafe } from '../../fix.ts';
import { defineRule } from '../../rule.ts';
import { isGranted, isMissedRetiredTool, toolLists } from './tool-lists.ts';

export default defineRule({
  id: 'agent-tool-retired',
  severity: 'error',
  loses: 'detail',
  summary: 'An agent relies on a tool that no longer exists.',
  reason:
    'Former names such as `MultiEdit`, `LS` and `SlashCommand` resolve to nothing. They do not ' +
    'stand for the tools that took over their jobs.',
  on: toolLists,
  check(list, { report }) {
    const { file } = list.agent;
    for (const item of list.items) {
      if (!item.meant || !isMissedRetiredTool(list, item)) continue;
      const { tool } = item.meant;
      const result = list.denies ? `keeps ${tool}` : `does not get ${tool}`;
      // Write can change a file too, and an agent seldom depends on LS or SlashCommand.
      const isCertain = list.denies
        ? tool === 'Edit'
        : tool === 'Read' || (tool === 'Edit' && !isGranted(list.agent, 'Write'));
      report({
        file,
        at: item.span,
        message: `${quote(item.name)} no longer exists, and the agent ${result}, which does its job now. Write ${quote(tool)}.`,
        severity: isCertain ? undefined : 'warning',
        loses: list.denies ? 'protection' : undefined,
        fix: unsafe(replace(file, spanAt(item.span.start, item.name.length), tool)),
      });
    }
  },
});
