- title: MCP file kept inside .claude/
  files:
    .claude/.mcp.json: |
      {
        "mcpServers": { "tickets": { "type": "http", "url": "http://127.0.0.1:9/mcp" } }
      }
  repair:
    .mcp.json:
      from: .claude/.mcp.json
  at: .claude/.mcp.json:1
  effect: The file is never read.
  probe:
    works: { init: mcp_servers, has: tickets }

- title: mcp.json inside .claude/, beside a working .mcp.json
  files:
    .mcp.json: |
      {
        "mcpServers": { "wiki": { "type": "http", "url": "http://127.0.0.1:9/wiki" } }
      }
    .claude/mcp.json: |
      {
        "mcpServers": { "tickets": { "type": "http", "url": "http://127.0.0.1:9/mcp" } }
      }
  repair:
    .claude/mcp.json: null
    .mcp.json: |
      {
        "mcpServers": {
          "wiki": { "type": "http", "url": "http://127.0.0.1:9/wiki" },
          "tickets": { "type": "http", "url": "http://127.0.0.1:9/mcp" }
        }
      }
  at: .claude/mcp.json:1
  effect: Only the servers of the root file load.

- title: MCP file inside .claude-plugin/
  root: plugin
  files:
    .claude-plugin/plugin.json: |
      {
        "name": "daily",
        "version": "1.0.0",
        "description": "Helps with daily reporting."
      }
    .claude-plugin/.mcp.json: |
      {
        "mcpServers": { "tickets": { "type": "http", "url": "http://127.0.0.1:9/mcp" } }
      }
  repair:
    .mcp.json:
      from: .claude-plugin/.mcp.json
  at: .claude-plugin/.mcp.json:1
  effect: The plugin loads without the server.
  probe:
    works: { init: mcp_servers, has: plugin:daily:tickets }

- title: mcp.json in the user's config folder
  root: user
  files:
    mcp.json: |
      {
        "mcpServers": { "tickets": { "type": "http", "url": "http://127.0.0.1:9/mcp" } }
      }
  repair:
    mcp.json: null
  at: mcp.json:1
  effect: The file is never read.

- title: File inside .claude-plugin/ that the manifest names
  root: plugin
  files:
    .claude-plugin/plugin.json: |
      {
        "name": "daily",
        "version": "1.0.0",
        "description": "Helps with daily reporting.",
        "mcpServers": "./.claude-plugin/mcp.json"
      }
    .claude-plugin/mcp.json: |
      {
        "mcpServers": { "tickets": { "type": "http", "url": "http://127.0.0.1:9/mcp" } }
      }
  effect: It is loaded through the manifest.

- title: File that a script passes with --mcp-config
  files:
    .claude/mcp.json: |
      {
        "mcpServers": { "tickets": { "type": "http", "url": "http://127.0.0.1:9/mcp" } }
      }
    package.json: |
      {
        "scripts": { "ai": "claude --mcp-config .claude/mcp.json" }
      }
  effect: It is loaded from the command line.

- title: .mcp.json that links into .claude/
  files:
    .claude/mcp.json: |
      {
        "mcpServers": { "tickets": { "type": "http", "url": "http://127.0.0.1:9/mcp" } }
      }
    .mcp.json:
      link: .claude/mcp.json
  effect: The link is followed.

- title: File with a name of its own, for the command line
  files:
    .claude/mcp-servers.json: |
      {
        "mcpServers": { "notes": { "command": "notes", "args": [] } }
      }
  also: [mcp-file-misplaced]
  effect: It loads when someone passes it with --mcp-config.
