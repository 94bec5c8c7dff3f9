- title: Entry whose author is a string
  files:
    .claude-plugin/marketplace.json: |
      {
        "name": "team-shelf",
        "owner": { "name": "Tools team" },
        "plugins": [{ "name": "daily", "source": "./plugins/daily", "author": "Sam Lee" }]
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
      replace: '"Sam Lee"'
      with: '{ "name": "Sam Lee" }'
  at: .claude-plugin/marketplace.json:4
  effect: The marketplace is added but the plugin cannot be installed.
  probe:
    args:
      [
        --settings,
        '{"extraKnownMarketplaces":{"team-shelf":{"source":{"source":"directory","path":"{{project}}"}}},"enabledPlugins":{"daily@team-shelf":true}}',
      ]
    env:
      CLAUDE_CODE_SYNC_PLUGIN_INSTALL: '1'
    works: { init: slash_commands, has: daily:standup }

- title: '"path" in place of "source"'
  files:
    .claude-plugin/marketplace.json: |
      {
        "name": "team-shelf",
        "owner": { "name": "Tools team" },
        "plugins": [{ "name": "daily", "path": "./plugins/daily" }]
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
      replace: '"path"'
      with: '"source"'
  at: .claude-plugin/marketplace.json:4
  effect: The marketplace is added but the plugin cannot be installed.

- title: Local folder written as an object
  files:
    .claude-plugin/marketplace.json: |
      {
        "name": "team-shelf",
        "owner": { "name": "Tools team" },
        "plugins": [
          { "name": "daily", "source": { "source": "local", "path": "./plugins/daily" } }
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
      replace: '{ "source": "local", "path": "./plugins/daily" }'
      with: '"./plugins/daily"'
  at: .claude-plugin/marketplace.json:5
  effect: The marketplace is added but the plugin cannot be installed.
  probe:
    args:
      [
        --settings,
        '{"extraKnownMarketplaces":{"team-shelf":{"source":{"source":"directory","path":"{{project}}"}}},"enabledPlugins":{"daily@team-shelf":true}}',
      ]
    env:
      CLAUDE_CODE_SYNC_PLUGIN_INSTALL: '1'
    works: { init: slash_commands, has: daily:standup }

- title: Source of kind "git"
  files:
    .claude-plugin/marketplace.json: |
      {
        "name": "team-shelf",
        "owner": { "name": "Tools team" },
        "plugins": [
          {
            "name": "daily",
            "source": { "source": "git", "url": "http://127.0.0.1/daily.git" }
          }
        ]
      }
  repair:
    .claude-plugin/marketplace.json:
      replace: '"git"'
      with: '"url"'
  at: .claude-plugin/marketplace.json:7
  effect: claude plugin validate rejects the entry.

- title: Source with "type"
  files:
    .claude-plugin/marketplace.json: |
      {
        "name": "team-shelf",
        "owner": { "name": "Tools team" },
        "plugins": [
          {
            "name": "daily",
            "source": { "type": "url", "url": "http://127.0.0.1/daily.git" }
          }
        ]
      }
  repair:
    .claude-plugin/marketplace.json:
      replace: '"type"'
      with: '"source"'
  at: .claude-plugin/marketplace.json:7
  effect: claude plugin validate rejects the entry.

- title: Subfolder source without its path
  files:
    .claude-plugin/marketplace.json: |
      {
        "name": "team-shelf",
        "owner": { "name": "Tools team" },
        "plugins": [
          {
            "name": "daily",
            "source": { "source": "git-subdir", "url": "http://127.0.0.1/daily.git" }
          }
        ]
      }
  repair:
    .claude-plugin/marketplace.json:
      replace: '"url"'
      with: '"path": "plugin", "url"'
  at: .claude-plugin/marketplace.json:7
  effect: claude plugin validate rejects the entry.

- title: Short commit hash
  files:
    .claude-plugin/marketplace.json: |
      {
        "name": "team-shelf",
        "owner": { "name": "Tools team" },
        "plugins": [
          {
            "name": "daily",
            "source": {
              "source": "url",
              "url": "http://127.0.0.1/daily.git",
              "sha": "a1b2c3d"
            }
          }
        ]
      }
  repair:
    .claude-plugin/marketplace.json:
      replace: a1b2c3d
      with: a1b2c3d4a1b2c3d4a1b2c3d4a1b2c3d4a1b2c3d4
  at: .claude-plugin/marketplace.json:10
  effect: claude plugin validate rejects the entry.

- title: Entry that is only a path
  files:
    .claude-plugin/marketplace.json: |
      {
        "name": "team-shelf",
        "owner": { "name": "Tools team" },
        "plugins": ["./plugins/daily"]
      }
    plugins/daily/.claude-plugin/plugin.json: |
      {
        "name": "daily",
        "version": "1.0.0",
        "description": "Helps with daily reporting."
      }
  repair:
    .claude-plugin/marketplace.json: |
      {
        "name": "team-shelf",
        "owner": { "name": "Tools team" },
        "plugins": [{ "name": "daily", "source": "./plugins/daily" }]
      }
  at: .claude-plugin/marketplace.json:4
  effect: The entry is skipped.

- title: Entry with keys of a catalogue
  files:
    .claude-plugin/marketplace.json: |
      {
        "name": "team-shelf",
        "owner": { "name": "Tools team" },
        "plugins": [
          {
            "name": "daily",
            "source": "./plugins/daily",
            "stars": 4,
            "featured": true
          }
        ]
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

- title: Entry whose version is no number
  files:
    .claude-plugin/marketplace.json: |
      {
        "name": "team-shelf",
        "owner": { "name": "Tools team" },
        "plugins": [
          {
            "name": "daily",
            "source": "./plugins/daily",
            "version": "latest"
          }
        ]
      }
    plugins/daily/commands/standup.md: |
      ---
      description: Write a stand-up note from recent commits.
      ---

      Summarise the commits of the last day in three lines.
  effect: Any text is a version.
  probe:
    args:
      [
        --settings,
        '{"extraKnownMarketplaces":{"team-shelf":{"source":{"source":"directory","path":"{{project}}"}}},"enabledPlugins":{"daily@team-shelf":true}}',
      ]
    env:
      CLAUDE_CODE_SYNC_PLUGIN_INSTALL: '1'
    works: { init: slash_commands, has: daily:standup }
