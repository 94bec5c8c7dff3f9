// What Claude Code makes of an MCP server's entry, beyond its shape.

export const MCP_FILE = '.mcp.json';

export const REMOTE_TYPES: readonly string[] = ['http', 'streamable-http', 'sse', 'ws'];
export const SERVER_TYPES: readonly string[] = ['stdio', ...REMOTE_TYPES];

/** Built-in servers. A plugin may reuse these names, because its servers get a prefix. */
export const RESERVED_SERVER_NAMES: readonly string[] = [
  'workspace',
  'claude-in-chrome',
  'computer-use',
  'Claude Preview',
  'Claude Browser',
];

/** A smaller `timeout` is ignored. */
export const MIN_TIMEOUT_MS = 1000;
