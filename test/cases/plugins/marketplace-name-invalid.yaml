- title: Marketplace with a reserved name
  files:
    .claude-plugin/marketplace.json: |
      {
        "name": "claude-plugins",
        "owner": { "name": "Tools team" },
        "plugins": [{ "name": "daily", "source": "./plugins/daily" }]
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
      replace: claude-plugins
      with: team-shelf
  at: .claude-plugin/marketplace.json:2
  effect: The marketplace is rejected, so none of its plugins load.
  probe:
    args:
      [
        --settings,
        '{"extraKnownMarketplaces":{"claude-plugins":{"source":{"source":"directory","path":"{{project}}"}},"team-shelf":{"source":{"source":"directory","path":"{{project}}"}}},"enabledPlugins":{"daily@claude-plugins":true,"daily@team-shelf":true}}',
      ]
    env:
      CLAUDE_CODE_SYNC_PLUGIN_INSTALL: '1'
    works: { init: slash_commands, has: daily:standup }

- title: Marketplace name with a space
  files:
    .claude-plugin/marketplace.json: |
      {
        "name": "Team Shelf",
        "owner": { "name": "Tools team" },
        "plugins": [{ "name": "daily", "source": "./plugins/daily" }]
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
      replace: Team Shelf
      with: team-shelf
  at: .claude-plugin/marketplace.json:2
  effect: The marketplace is rejected, so none of its plugins load.

- title: Name that only mentions Claude
  files:
    .claude-plugin/marketplace.json: |
      {
        "name": "acme-claude-plugins",
        "owner": { "name": "Tools team" },
        "plugins": [{ "name": "daily", "source": "./plugins/daily" }]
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
  effect: It is accepted.

- title: Anthropic's own marketplace
  files:
    .claude-plugin/marketplace.json: |
      {
        "name": "claude-plugins-official",
        "owner": { "name": "Anthropic" },
        "plugins": [{ "name": "daily", "source": "./plugins/daily" }]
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
  effect: The name is accepted from its official source.
