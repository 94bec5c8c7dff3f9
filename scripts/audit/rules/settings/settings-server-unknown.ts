import { serverNameInTools } from '../../../host/mcp/tool-names.ts';
import { quote } from '../../../syntax/phrases.ts';
import { nearestName } from '../../../syntax/spelling.ts';
import { nodeAt, stringsOf } from '../../../syntax/tree.ts';
import { setString, unsafe } from '../../fix.ts';
import { defineRule } from '../../rule.ts';
import { settingsFiles } from '../../subjects/documents.ts';
import { serverNames } from '../../subjects/server-names.ts';

const LISTS = { enabledMcpjsonServers: 'approves', disabledMcpjsonServers: 'disables' };

export default defineRule({
  id: 'settings-server-unknown',
  severity: 'warning',
  loses: 'detail',
  summary: 'A list of enabled or disabled MCP servers names one that .mcp.json does not have.',
  reason:
    '"enabledMcpjsonServers" and "disabledMcpjsonServers" take the exact names of servers in ' +
    '.mcp.json. They have no wildcard, and do not reach servers of the user or of plugins.',
  on: settingsFiles,
  check({ file, root, scope }, { report, setup }) {
    const servers = serverNames(setup);
    // Without servers to compare with, .mcp.json may be each person's own, or lie further up.
    if (setup.kind !== 'project' || servers.length === 0) return;
    const known = new Set(servers.map(serverNameInTools));
    const listed = setup.settings.flatMap((settings) =>
      Object.keys(LISTS).flatMap((key) => stringsOf(nodeAt(settings.root, key))),
    );
    const isAnyLeftOut = servers.some((server) => !listed.some(({ value }) => value === server));
    for (const [key, verb] of Object.entries(LISTS)) {
      for (const name of stringsOf(nodeAt(root, key))) {
        if (known.has(serverNameInTools(name.value))) continue;
        const guess = nearestName(name.value.replace(/^mcp__/, ''), servers);
        const remedy = guess
          ? `Did you mean ${quote(guess)}?`
          : 'Add the server there, or remove this.';
        const isLeftover = scope === 'local' && guess === undefined;
        report({
          file,
          at: name.span,
          message: `This ${verb} nothing: .mcp.json has no server ${quote(name.value)}. ${remedy}`,
          // Claude Code writes approvals here, and one for a server that is gone costs nothing.
          severity: verb === 'approves' && (!isAnyLeftOut || isLeftover) ? 'suggestion' : undefined,
          cause: guess === undefined ? key : undefined,
          fix: guess === undefined ? undefined : unsafe(setString(file, name, guess)),
        });
      }
    }
  },
});
