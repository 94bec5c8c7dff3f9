import { quote, series, truncated } from '../../../syntax/phrases.ts';
import { defineRule } from '../../rule.ts';
import { serverNames } from '../../subjects/server-names.ts';
import {
  isGranted,
  isWildcard,
  resolvesToNothing,
  toolLists,
  type ToolItem,
} from './tool-lists.ts';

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
  check(list, { report, setup }) {
    if (resolvesToNothing(list) || (!list.denies && list.items.some(isWildcard))) return;
    const unknown = list.items.filter(({ tool, meant }) => !tool && !meant);
    if (unknown.length === 0) return;
    const names = unknown.map(({ text }) => quote(text));
    // Bash runs the programs that are listed, but stands in for no MCP server.
    const isServer = ({ name }: ToolItem): boolean =>
      /_|mcp/i.test(name) || serverNames(setup).includes(name);
    const isCovered = !list.denies && isGranted(list.agent, 'Bash') && !unknown.some(isServer);
    report({
      file: list.agent.file,
      at: unknown[0]?.span,
      message: `Claude Code drops ${series(truncated(names, NAMED))} from this list. Write the names of built-in tools, or "mcp__server__tool".`,
      severity: isCovered ? 'suggestion' : undefined,
      cause: 'unknown tool',
    });
  },
});
