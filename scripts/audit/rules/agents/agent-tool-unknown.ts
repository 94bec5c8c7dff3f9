import { quote, series } from '../../../syntax/phrases.ts';
import { defineRule } from '../../rule.ts';
import { isWildcard, resolvesToNothing, toolLists } from './tool-lists.ts';

const NAMED = 4;

export default defineRule({
  id: 'agent-tool-unknown',
  severity: 'warning',
  loses: 'detail',
  summary: "A name in an agent's tool list is no known tool.",
  reason:
    'Claude Code drops a name that it does not know. Programs such as `git` are run through `Bash`, ' +
    "and an MCP server's tools are named `mcp__server` or `mcp__server__tool`.",
  on: toolLists,
  check(list, { report }) {
    if (resolvesToNothing(list) || (!list.denies && list.items.some(isWildcard))) return;
    const unknown = list.items.filter(({ tool, meant }) => !tool && !meant);
    if (unknown.length === 0) return;
    const names = unknown.slice(0, NAMED).map(({ text }) => quote(text));
    if (unknown.length > NAMED) names.push(`${unknown.length - NAMED} more`);
    report({
      file: list.agent.file,
      at: unknown[0]?.span,
      message: `Claude Code drops ${series(names)} from this list. Write the names of built-in tools, or "mcp__server__tool".`,
    });
  },
});
