import { quote } from '../../../syntax/phrases.ts';
import { stringAt } from '../../../syntax/tree.ts';
import { defineRule } from '../../rule.ts';
import { isRemote, wantedServers } from '../../subjects/mcp-servers.ts';

export default defineRule({
  id: 'mcp-url-invalid',
  severity: 'warning',
  loses: 'component',
  summary: 'A remote server\'s "url" is not a full URL.',
  reason: 'The server is listed, but Claude Code cannot connect to an address without a scheme.',
  on: wantedServers,
  check(server, { report }) {
    const url = isRemote(server) ? stringAt(server.node, 'url') : undefined;
    // An empty URL marks a server that the user has yet to configure.
    if (!url || /^\s*((https?|wss?):\/\/|\$|$)/i.test(url.value)) return;
    report({
      file: server.file,
      at: url.span,
      message: `Claude Code cannot connect to ${quote(server.entry.key)}. Begin the URL with its scheme, such as "https://".`,
    });
  },
});
