import { LOCAL_FIELDS, REMOTE_FIELDS } from '../../host/mcp/server.schema.ts';
import {
  MCP_FILE,
  MIN_TIMEOUT_MS,
  REMOTE_TYPES,
  RESERVED_SERVER_NAMES,
} from '../../host/mcp/servers.ts';
import { toolPrefixOf } from '../../host/mcp/tool-names.ts';
import { json, list, type Topic } from '../topic.ts';

export const mcp: Topic = {
  name: 'mcp',
  aliases: ['mcp-servers', 'mcp-server'],
  pages: ['mcp'],
  parts: {
    Where: [
      `Under \`mcpServers\` in \`${MCP_FILE}\`, at the root of a project or a plugin. Each user approves a project's servers.`,
      'For a personal server, run `claude mcp add`.',
      'Not read: `mcp.json`, `.claude/.mcp.json`, a `servers` key, or `mcpServers` in a settings file.',
    ],
    Servers: [
      `A local one needs \`command\`. Its keys: ${list(Object.keys(LOCAL_FIELDS))}.`,
      `A remote one needs \`url\` and a \`type\` (${list(REMOTE_TYPES)}). Its keys: ${list(Object.keys(REMOTE_FIELDS))}.`,
      `\`timeout\` is in milliseconds, and ignored below ${MIN_TIMEOUT_MS}.`,
      `Reserved names: ${list(RESERVED_SERVER_NAMES)}.`,
      `Tools are named \`${toolPrefixOf('server')}__tool\`, or \`${toolPrefixOf('server', 'myplugin')}__tool\` in a plugin. Spaces and dots become \`_\`.`,
    ],
    Variables: [
      '`${NAME}` and `${NAME:-default}` are expanded. `$NAME`, `${env:NAME}` and `${workspaceFolder}` are not.',
      'A relative path starts where the session started. In a project write `${CLAUDE_PROJECT_DIR:-.}`, with that default; in a plugin, `${CLAUDE_PLUGIN_ROOT}`.',
      "An agent's inline servers get no expansion.",
      'The file is shared: take each secret from a variable.',
    ],
    Traps: [
      'A comment or a trailing comma loses every server.',
      'A server is dropped for a `url` without `type`, `transport` in place of `type`, `args` as a string, or a number in `args` or `env`.',
      '`command` is one program: `"node server.js"` fails to start. Put the rest in `args`.',
      '`disabled`, `cwd` and `autoApprove` are ignored. To turn a server off, list it in the setting `disabledMcpjsonServers`.',
    ],
  },
  example: {
    [MCP_FILE]: json({
      mcpServers: {
        tracker: {
          type: 'http',
          url: 'https://example.com/mcp',
          headers: { Authorization: 'Bearer ${TRACKER_TOKEN}' },
        },
      },
    }),
  },
};
