- title: Server enabled locally and disabled for the project
  files:
    .claude/settings.local.json: |
      {
        "enabledMcpjsonServers": ["notes"]
      }
    .claude/settings.json: |
      {
        "disabledMcpjsonServers": ["notes"]
      }
    .mcp.json: |
      {
        "mcpServers": {
          "notes": { "type": "http", "url": "http://127.0.0.1:9/mcp" }
        }
      }
  repair:
    .claude/settings.json: null
  at: .claude/settings.local.json:2
  effect: The server does not start.

- title: Server enabled for the project and disabled locally
  files:
    .claude/settings.json: |
      {
        "enabledMcpjsonServers": ["notes"]
      }
    .claude/settings.local.json: |
      {
        "disabledMcpjsonServers": ["notes"]
      }
    .mcp.json: |
      {
        "mcpServers": {
          "notes": { "type": "http", "url": "http://127.0.0.1:9/mcp" }
        }
      }
  effect: The server is off for this person, as meant.
