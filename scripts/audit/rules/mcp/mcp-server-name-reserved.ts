import { RESERVED_SERVER_NAMES } from '../../../host/mcp/servers.ts';
import { renameKey, unsafe } from '../../fix.ts';
import { defineRule } from '../../rule.ts';
import { mcpServers } from '../../subjects/mcp-servers.ts';

export default defineRule({
  id: 'mcp-server-name-reserved',
  severity: 'error',
  loses: 'component',
  summary: 'A server has the name of a built-in one.',
  reason:
    'Claude Code keeps a few names, such as "workspace", for its own servers, and skips a project server that takes one.',
  on: mcpServers,
  check({ file, entry, scope, loss }, { report }) {
    if (scope !== 'project' || !RESERVED_SERVER_NAMES.includes(entry.key)) return;
    report({
      file,
      at: entry.keySpan,
      message: `${loss} The name is reserved for a built-in server: choose another.`,
      fix: unsafe(renameKey(file, entry, `project-${entry.key}`)),
    });
  },
});
