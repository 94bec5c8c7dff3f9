// How the name of an MCP server appears in the names of its tools.

export function serverNameInTools(name: string): string {
  return name.replace(/[^\w-]/g, '_');
}

/** `mcp__<server>`, or `mcp__plugin_<plugin>_<server>`. A tool's own name follows after `__`. */
export function toolPrefixOf(server: string, plugin?: string): string {
  return `mcp__${serverNameInTools(plugin === undefined ? server : `plugin:${plugin}:${server}`)}`;
}
