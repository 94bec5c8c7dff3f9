- title: Entry that is not strict lists commands beside a manifest
  files:
    .claude-plugin/marketplace.json: |
      {
        "name": "team-shelf",
        "owner": { "name": "Tools team" },
        "plugins": [
          {
            "name": "daily",
            "source": "./plugins/daily",
            "strict": false,
            "commands": ["./commands/standup.md"]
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
    .claude-plugin/marketplace.json:
      replace: 'false'
      with: 'true'
  at: .claude-plugin/marketplace.json:8
  effect: The plugin does not load.
  probe:
    args:
      [
        --settings,
        '{"extraKnownMarketplaces":{"team-shelf":{"source":{"source":"directory","path":"{{project}}"}}},"enabledPlugins":{"daily@team-shelf":true}}',
      ]
    env:
      CLAUDE_CODE_SYNC_PLUGIN_INSTALL: '1'
    works: { init: slash_commands, has: daily:standup }

- title: Entry that is not strict and lists nothing
  files:
    .claude-plugin/marketplace.json: |
      {
        "name": "team-shelf",
        "owner": { "name": "Tools team" },
        "plugins": [{ "name": "daily", "source": "./plugins/daily", "strict": false }]
      }
    plugins/daily/.claude-plugin/plugin.json: |
      {
        "name": "daily",
        "version": "1.0.0",
        "description": "Helps with daily reporting.",
        "commands": "./commands/"
      }
    plugins/daily/commands/standup.md: |
      ---
      description: Write a stand-up note from recent commits.
      ---

      Summarise the commits of the last day in three lines.
  effect: The manifest is used.

- title: Entry that defines a plugin without a manifest
  files:
    .claude-plugin/marketplace.json: |
      {
        "name": "team-shelf",
        "owner": { "name": "Tools team" },
        "plugins": [
          {
            "name": "daily",
            "source": "./plugins/daily",
            "strict": false,
            "commands": ["./extras/retro.md"]
          }
        ]
      }
    plugins/daily/extras/retro.md: |
      ---
      description: Write a retrospective from recent commits.
      ---

      Summarise the commits of the last day in three lines.
    plugins/daily/commands/standup.md: |
      ---
      description: Write a stand-up note from recent commits.
      ---

      Summarise the commits of the last day in three lines.
  effect: Its paths add to the default folders.
