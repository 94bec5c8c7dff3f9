- title: Built-in agent in lower case
  files:
    .claude/settings.json: |
      {
        "permissions": { "deny": ["Agent(explore)"] }
      }
  repair:
    .claude/settings.json:
      replace: '"Agent(explore)"'
      with: '"Agent(Explore)"'
  at: .claude/settings.json:2
  effect: The agent is not denied.

- title: Typo in a server, and one underscore before the tool
  files:
    .claude/settings.json: |
      {
        "permissions": { "deny": ["mcp__postgress__drop", "mcp__postgres_query"] }
      }
    .mcp.json: |
      {
        "mcpServers": {
          "postgres": { "type": "http", "url": "http://127.0.0.1:9/mcp" }
        }
      }
  repair:
    .claude/settings.json: |
      {
        "permissions": { "deny": ["mcp__postgres"] }
      }
  at:
    - .claude/settings.json:2
    - .claude/settings.json:2
  effect: Neither matches a tool.

- title: Agents from elsewhere, and a parameter
  files:
    .claude/settings.json: |
      {
        "permissions": {
          "deny": [
            "Agent(Plan)",
            "Agent(release-manager)",
            "Agent(model:opus)"
          ]
        }
      }
  effect: Each rule applies.
