import { quote } from '../../../syntax/phrases.ts';
import { setString } from '../../fix.ts';
import { defineRule } from '../../rule.ts';
import { deadPartsWith, placeOf } from './dead-parts.ts';
import { neverRuns } from './matchers.ts';

export default defineRule({
  id: 'hook-matcher-mcp-server',
  severity: 'error',
  loses: 'protection',
  summary: 'A hook matcher names an MCP server and none of its tools.',
  reason:
    'In a permission rule "mcp__notes" stands for all the tools of that server. In a matcher it ' +
    'is compared with the whole name of each tool, and matches none.',
  on: deadPartsWith('mcp-server'),
  check(dead, { report }) {
    const { matcher, part, wanted = '' } = dead;
    const { block, written, parts } = matcher;
    // The list becomes a regex, in which only an anchor keeps "Edit" from matching NotebookEdit.
    const names = parts.map((other) => (other === part ? wanted : other.text));
    const pattern = names.length > 1 ? `^(${names.join('|')})$` : wanted;
    const isOnlyServer = parts.every((other) => other === part || !other.text.startsWith('mcp'));
    report({
      ...placeOf(dead),
      message: `${neverRuns(matcher, part)}: a server's name matches none of its tools. Write ${quote(wanted)}.`,
      fix: isOnlyServer ? setString(block.file, written, pattern) : undefined,
    });
  },
});
