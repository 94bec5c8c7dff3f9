- title: Manifest name with a space
  root: plugin
  files:
    .claude-plugin/plugin.json: |
      {
        "name": "Morning Kit",
        "version": "1.0.0",
        "description": "Helps with the morning routine.",
        "author": { "name": "Tools team" }
      }
    commands/standup.md: |
      ---
      description: Write a stand-up note from recent commits.
      ---

      Summarise the commits of the last day in three lines.
  repair:
    .claude-plugin/plugin.json:
      replace: '"name": "Morning Kit",'
      with: '"name": "morning-kit",'
  at: .claude-plugin/plugin.json:2
  effect: The manifest is invalid and the plugin does not load.
  probe:
    works: { sent: Write a stand-up note }

- title: Scoped name, as npm writes it
  root: plugin
  files:
    .claude-plugin/plugin.json: |
      {
        "name": "@acme/daily",
        "version": "1.0.0",
        "description": "Helps with daily reporting."
      }
    commands/standup.md: |
      ---
      description: Write a stand-up note from recent commits.
      ---

      Summarise the commits of the last day in three lines.
  repair:
    .claude-plugin/plugin.json:
      replace: '@acme/'
      with: ''
  at: .claude-plugin/plugin.json:2
  effect: The manifest is invalid and the plugin does not load.
  probe:
    works: { sent: Write a stand-up note }

- title: Name with capitals and an underscore
  root: plugin
  files:
    .claude-plugin/plugin.json: |
      {
        "name": "Daily_Kit",
        "version": "1.0.0",
        "description": "Helps with daily reporting."
      }
    commands/standup.md: |
      ---
      description: Write a stand-up note from recent commits.
      ---

      Summarise the commits of the last day in three lines.
  effect: The plugin loads.

- title: Marketplace entry named with a space
  files:
    .claude-plugin/marketplace.json: |
      {
        "name": "team-shelf",
        "owner": { "name": "Tools team" },
        "plugins": [{ "name": "daily notes", "source": "./plugins/daily" }]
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
      replace: daily notes
      with: daily-notes
  at: .claude-plugin/marketplace.json:4
  effect: The marketplace is added but the plugin cannot be installed.
  probe:
    args:
      [
        --settings,
        '{"extraKnownMarketplaces":{"team-shelf":{"source":{"source":"directory","path":"{{project}}"}}},"enabledPlugins":{"daily notes@team-shelf":true,"daily-notes@team-shelf":true}}',
      ]
    env:
      CLAUDE_CODE_SYNC_PLUGIN_INSTALL: '1'
    works: { init: slash_commands, has: daily:standup }

- title: Name for people in displayName
  root: plugin
  files:
    .claude-plugin/plugin.json: |
      {
        "name": "daily.notes",
        "displayName": "Daily Notes"
      }
    commands/standup.md: |
      ---
      description: Write a stand-up note from recent commits.
      ---

      Summarise the commits of the last day in three lines.
  effect: The plugin loads.
  probe:
    works: { init: slash_commands, has: daily.notes:standup }
