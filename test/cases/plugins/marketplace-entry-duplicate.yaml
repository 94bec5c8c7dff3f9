- title: Entry copied without a new name
  files:
    .claude-plugin/marketplace.json: |
      {
        "name": "team-shelf",
        "owner": { "name": "Tools team" },
        "plugins": [
          { "name": "daily", "source": "./plugins/daily" },
          { "name": "daily", "source": "./plugins/weekly" }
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
    plugins/weekly/.claude-plugin/plugin.json: |
      {
        "name": "weekly",
        "version": "1.0.0",
        "description": "Helps with daily reporting."
      }
  repair:
    .claude-plugin/marketplace.json:
      replace: '"daily", "source": "./plugins/weekly"'
      with: '"weekly", "source": "./plugins/weekly"'
  at: .claude-plugin/marketplace.json:6
  effect: Only the first of the two can be installed.
  probe:
    args:
      [
        --settings,
        '{"extraKnownMarketplaces":{"team-shelf":{"source":{"source":"directory","path":"{{project}}"}}},"enabledPlugins":{"daily@team-shelf":true,"weekly@team-shelf":true}}',
      ]
    env:
      CLAUDE_CODE_SYNC_PLUGIN_INSTALL: '1'
    works: { init: plugins, has: weekly }

- title: The same entry twice
  files:
    .claude-plugin/marketplace.json: |
      {
        "name": "team-shelf",
        "owner": { "name": "Tools team" },
        "plugins": [
          { "name": "daily", "source": "./plugins/daily" },
          { "name": "daily", "source": "./plugins/daily" }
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
  effect: The plugin installs.

- title: One plugin under two names
  files:
    .claude-plugin/marketplace.json: |
      {
        "name": "team-shelf",
        "owner": { "name": "Tools team" },
        "plugins": [
          { "name": "daily", "source": "./plugins/daily" },
          { "name": "standup", "source": "./plugins/daily" }
        ]
      }
    plugins/daily/commands/standup.md: |
      ---
      description: Write a stand-up note from recent commits.
      ---

      Summarise the commits of the last day in three lines.
  effect: Either name installs it.
  probe:
    args:
      [
        --settings,
        '{"extraKnownMarketplaces":{"team-shelf":{"source":{"source":"directory","path":"{{project}}"}}},"enabledPlugins":{"daily@team-shelf":true}}',
      ]
    env:
      CLAUDE_CODE_SYNC_PLUGIN_INSTALL: '1'
    works: { init: slash_commands, has: daily:standup }
