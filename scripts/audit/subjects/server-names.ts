import type { Setup } from '../../workspace/discovery/setup.ts';
import { memoize } from '../../workspace/memoize.ts';
import { mcpServers } from './mcp-servers.ts';

/** The MCP servers that a project or a plugin gives to every session. */
export const serverNames = memoize((setup: Setup): string[] =>
  mcpServers(setup).flatMap(({ scope, entry }) => (scope === 'agent' ? [] : entry.key)),
);
