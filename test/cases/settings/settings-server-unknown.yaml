- title: Server disabled under another capital
  files:
    .claude/settings.json: |
      {
        "disabledMcpjsonServers": ["Notes"]
      }
    .mcp.json: |
      {
        "mcpServers": {
          "notes": { "type": "http", "url": "http://127.0.0.1:9/mcp" }
        }
      }
  repair:
    .claude/settings.json:
      replace: Notes
      with: notes
  at: .claude/settings.json:2
  effect: The server still starts.

- title: Dotted name written with an underscore
  files:
    .claude/settings.json: |
      {
        "disabledMcpjsonServers": ["team_notes"]
      }
    .mcp.json: |
      {
        "mcpServers": {
          "team.notes": { "type": "http", "url": "http://127.0.0.1:9/mcp" }
        }
      }
  effect: Both spellings name the server.

- title: Approval of a server that has been removed
  files:
    .claude/settings.local.json: |
      {
        "enabledMcpjsonServers": ["notes", "tracker"]
      }
    .mcp.json: |
      {
        "mcpServers": { "notes": { "type": "http", "url": "http://127.0.0.1:9/mcp" } }
      }
  also: [settings-server-unknown]
  effect: Every server that exists is approved.

- title: Personal approval of a server that is gone
  files:
    .mcp.json: |
      { "mcpServers": { "notes": { "command": "notes-server" } } }
    .claude/settings.local.json: |
      { "enabledMcpjsonServers": ["tracker"] }
    .gitignore: |
      .claude/settings.local.json
  also: [settings-server-unknown]
  effect: The leftover name costs nothing.
