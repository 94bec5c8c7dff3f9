- title: Version raised only in the marketplace
  files:
    .claude-plugin/marketplace.json: |
      {
        "name": "team-shelf",
        "owner": { "name": "Tools team" },
        "plugins": [{ "name": "daily", "source": "./plugins/daily", "version": "1.1.0" }]
      }
    plugins/daily/.claude-plugin/plugin.json: |
      {
        "name": "daily",
        "version": "1.0.0",
        "description": "Helps with daily reporting."
      }
    plugins/daily/commands/standup.md: |
      ---
      description: Write a stand-up note from recent commits.
      ---

      Summarise the commits of the last day in three lines.
  repair:
    plugins/daily/.claude-plugin/plugin.json:
      replace: 1.0.0
      with: 1.1.0
  at: .claude-plugin/marketplace.json:4
  effect: The version in plugin.json wins, so users get no update.

- title: Servers in the entry of a plugin with a manifest
  files:
    .claude-plugin/marketplace.json: |
      {
        "name": "team-shelf",
        "owner": { "name": "Tools team" },
        "plugins": [
          {
            "name": "daily",
            "source": "./plugins/daily",
            "mcpServers": { "wiki": { "type": "http", "url": "http://127.0.0.1:9/mcp" } }
          }
        ]
      }
    plugins/daily/.claude-plugin/plugin.json: |
      {
        "name": "daily",
        "version": "1.0.0",
        "description": "Helps with daily reporting."
      }
    plugins/daily/commands/standup.md: |
      ---
      description: Write a stand-up note from recent commits.
      ---

      Summarise the commits of the last day in three lines.
  repair:
    .claude-plugin/marketplace.json: |
      {
        "name": "team-shelf",
        "owner": { "name": "Tools team" },
        "plugins": [{ "name": "daily", "source": "./plugins/daily" }]
      }
    plugins/daily/.mcp.json: |
      {
        "mcpServers": { "wiki": { "type": "http", "url": "http://127.0.0.1:9/mcp" } }
      }
  at: .claude-plugin/marketplace.json:8
  effect: The plugin loads without them.
  probe:
    args:
      [
        --settings,
        '{"extraKnownMarketplaces":{"team-shelf":{"source":{"source":"directory","path":"{{project}}"}}},"enabledPlugins":{"daily@team-shelf":true}}',
      ]
    env:
      CLAUDE_CODE_SYNC_PLUGIN_INSTALL: '1'
    works: { init: mcp_servers, has: plugin:daily:wiki }

- title: Entry that names a hooks file
  files:
    .claude-plugin/marketplace.json: |
      {
        "name": "team-shelf",
        "owner": { "name": "Tools team" },
        "plugins": [
          {
            "name": "daily",
            "source": "./plugins/daily",
            "hooks": "./config/events.json"
          }
        ]
      }
    plugins/daily/.claude-plugin/plugin.json: |
      {
        "name": "daily",
        "version": "1.0.0",
        "description": "Helps with daily reporting."
      }
    plugins/daily/commands/standup.md: |
      ---
      description: Write a stand-up note from recent commits.
      ---

      Summarise the commits of the last day in three lines.
    plugins/daily/config/events.json: |
      {
        "hooks": {
          "Stop": [
            {
              "hooks": [
                {
                  "type": "command",
                  "command": "date > \"$CLAUDE_PROJECT_DIR/turns.log\""
                }
              ]
            }
          ]
        }
      }
  repair:
    .claude-plugin/marketplace.json: |
      {
        "name": "team-shelf",
        "owner": { "name": "Tools team" },
        "plugins": [{ "name": "daily", "source": "./plugins/daily" }]
      }
    plugins/daily/hooks/hooks.json:
      from: plugins/daily/config/events.json
  at: .claude-plugin/marketplace.json:8
  effect: The hooks do not run.

- title: Entry that is behind the manifest
  files:
    .claude-plugin/marketplace.json: |
      {
        "name": "team-shelf",
        "owner": { "name": "Tools team" },
        "plugins": [
          {
            "name": "daily",
            "source": "./plugins/daily",
            "version": "1.9.0"
          }
        ]
      }
    plugins/daily/commands/standup.md: |
      ---
      description: Write a stand-up note from recent commits.
      ---

      Summarise the commits of the last day in three lines.
    plugins/daily/.claude-plugin/plugin.json: |
      {
        "name": "daily",
        "version": "1.10.0"
      }
  also: [marketplace-entry-ignored]
  effect: Users get the newer version.
