- title: mcp.json without the leading dot
  files:
    mcp.json: |
      {
        "mcpServers": { "tickets": { "type": "http", "url": "http://127.0.0.1:9/mcp" } }
      }
  repair:
    .mcp.json:
      from: mcp.json
  at: mcp.json:1
  effect: The file is never read.

- title: mcp.json at the root of a plugin
  root: plugin
  files:
    .claude-plugin/plugin.json: |
      {
        "name": "daily",
        "version": "1.0.0",
        "description": "Helps with daily reporting."
      }
    mcp.json: |
      {
        "mcpServers": { "tickets": { "type": "http", "url": "http://127.0.0.1:9/mcp" } }
      }
  repair:
    .mcp.json:
      from: mcp.json
  at: mcp.json:1
  effect: The plugin loads without the server.

- title: Other tools' MCP files
  files:
    .mcp.json: |
      {
        "mcpServers": { "tickets": { "type": "http", "url": "http://127.0.0.1:9/mcp" } }
      }
    mcp.json: |
      {
        "mcpServers": { "wiki": { "type": "http", "url": "http://127.0.0.1:9/mcp" } }
      }
    .cursor/mcp.json: |
      {
        "mcpServers": { "wiki": { "type": "http", "url": "http://127.0.0.1:9/mcp" } }
      }
    .vscode/mcp.json: |
      {
        "servers": { "wiki": { "type": "http", "url": "http://127.0.0.1:9/mcp" } }
      }
  effect: They are not meant for Claude Code.
