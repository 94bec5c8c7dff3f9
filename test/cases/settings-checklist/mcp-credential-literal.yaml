- title: Password as a literal
  files:
    .mcp.json: |
      {
        "mcpServers": {
          "tracker": {
            "command": "tracker-mcp",
            "env": {
              "DB_PASSWORD": "tulip-garden"
            }
          }
        }
      }
  repair:
    .mcp.json:
      replace: 'tulip-garden'
      with: '${DB_PASSWORD}'
  at: .mcp.json:6
  effect: Everyone who clones the repository has the password.

- title: Literal after a flag
  files:
    .claude/settings.json: |
      {}
    .mcp.json: |
      {
        "mcpServers": {
          "tracker": {
            "command": "tracker-mcp",
            "args": [
              "--token",
              "tulip-garden"
            ]
          }
        }
      }
  repair:
    .mcp.json:
      replace: 'tulip-garden'
      with: '${TRACKER_TOKEN}'
  at: .mcp.json:7
  effect: Everyone who clones the repository has the token.

- title: Variables, paths and other settings
  files:
    .mcp.json: |
      {
        "mcpServers": {
          "tracker": {
            "command": "tracker-mcp",
            "env": {
              "API_KEY": "${API_KEY}",
              "PROJECT_KEY": "SHOP",
              "GOOGLE_APPLICATION_CREDENTIALS": "/etc/tracker.json",
              "MAX_TOKENS": "4096"
            }
          }
        }
      }
  effect: The file holds no credential.
