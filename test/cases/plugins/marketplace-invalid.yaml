- title: Marketplace owner given as a string
  files:
    .claude-plugin/marketplace.json: |
      {
        "name": "team-shelf",
        "owner": "Tools team",
        "description": "Plugins for our team.",
        "plugins": [
          {
            "name": "daily",
            "source": "./plugins/daily",
            "description": "Helps with daily reporting."
          }
        ]
      }
    plugins/daily/.claude-plugin/plugin.json: |
      {
        "name": "daily",
        "version": "1.0.0",
        "description": "Helps with daily reporting.",
        "author": { "name": "Tools team" }
      }
    plugins/daily/commands/standup.md: |
      ---
      description: Write a stand-up note from recent commits.
      ---

      Summarise the commits of the last day in three lines.
  repair:
    .claude-plugin/marketplace.json:
      replace: '"owner": "Tools team",'
      with: '"owner": { "name": "Tools team" },'
  at: .claude-plugin/marketplace.json:3
  effect: The marketplace is rejected, so none of its plugins load.
  probe:
    args:
      [
        --settings,
        '{"extraKnownMarketplaces":{"team-shelf":{"source":{"source":"directory","path":"{{project}}"}}},"enabledPlugins":{"daily@team-shelf":true}}',
      ]
    env:
      CLAUDE_CODE_SYNC_PLUGIN_INSTALL: '1'
    works: { init: slash_commands, has: daily:standup }

- title: Marketplace without an owner
  files:
    .claude-plugin/marketplace.json: |
      {
        "name": "team-shelf",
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
      replace: '"plugins":'
      with: |-
        "owner": { "name": "Tools team" },
          "plugins":
  at: .claude-plugin/marketplace.json:1
  effect: The marketplace is rejected, so none of its plugins load.

- title: Marketplace version as a number
  files:
    .claude-plugin/marketplace.json: |
      {
        "name": "team-shelf",
        "owner": { "name": "Tools team" },
        "metadata": { "version": 2 },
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
      replace: '2'
      with: '"2"'
  at: .claude-plugin/marketplace.json:4
  effect: The marketplace is rejected, so none of its plugins load.

- title: Empty marketplace
  files:
    .claude-plugin/marketplace.json: |
      {}
  repair:
    .claude-plugin/marketplace.json: |
      {
        "name": "team-shelf",
        "owner": { "name": "Tools team" },
        "plugins": []
      }
  at: .claude-plugin/marketplace.json:1
  effect: The marketplace is rejected.

- title: Keys that Claude Code does not know
  files:
    .claude-plugin/marketplace.json: |
      {
        "name": "team-shelf",
        "owner": { "name": "Tools team" },
        "categories": ["reports"],
        "license": "MIT",
        "plugins": [{ "name": "daily", "source": "./plugins/daily" }]
      }
    plugins/daily/commands/standup.md: |
      ---
      description: Write a stand-up note from recent commits.
      ---

      Summarise the commits of the last day in three lines.
  effect: They are ignored.
  probe:
    args:
      [
        --settings,
        '{"extraKnownMarketplaces":{"team-shelf":{"source":{"source":"directory","path":"{{project}}"}}},"enabledPlugins":{"daily@team-shelf":true}}',
      ]
    env:
      CLAUDE_CODE_SYNC_PLUGIN_INSTALL: '1'
    works: { init: slash_commands, has: daily:standup }

- title: Marketplace without plugins yet
  files:
    .claude-plugin/marketplace.json: |
      {
        "name": "team-shelf",
        "owner": { "name": "Tools team" },
        "plugins": []
      }
  effect: It can be added.
