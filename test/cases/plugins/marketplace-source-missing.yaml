- title: Source under another name
  files:
    .claude-plugin/marketplace.json: |
      {
        "name": "team-shelf",
        "owner": { "name": "Tools team" },
        "plugins": [{ "name": "daily", "source": "./plugins/dailly" }]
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
      replace: dailly
      with: daily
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

- title: Path that relies on the plugin root
  files:
    .claude-plugin/marketplace.json: |
      {
        "name": "team-shelf",
        "owner": { "name": "Tools team" },
        "metadata": { "pluginRoot": "./plugins" },
        "plugins": [{ "name": "daily", "source": "./daily" }]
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
      replace: ./daily
      with: ./plugins/daily
  at: .claude-plugin/marketplace.json:5
  effect: The root applies only to bare names, so the folder is not found.

- title: Source that names the manifest
  files:
    .claude-plugin/marketplace.json: |
      {
        "name": "team-shelf",
        "owner": { "name": "Tools team" },
        "plugins": [
          { "name": "daily", "source": "./plugins/daily/.claude-plugin/plugin.json" }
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
      replace: /.claude-plugin/plugin.json
      with: ''
  at: .claude-plugin/marketplace.json:5
  effect: The plugin is installed empty.
  probe:
    args:
      [
        --settings,
        '{"extraKnownMarketplaces":{"team-shelf":{"source":{"source":"directory","path":"{{project}}"}}},"enabledPlugins":{"daily@team-shelf":true}}',
      ]
    env:
      CLAUDE_CODE_SYNC_PLUGIN_INSTALL: '1'
    works: { init: slash_commands, has: daily:standup }

- title: Marketplace that is its own plugin
  files:
    .claude-plugin/marketplace.json: |
      {
        "name": "team-shelf",
        "owner": { "name": "Tools team" },
        "plugins": [{ "name": "daily", "source": "." }]
      }
    .claude-plugin/plugin.json: |
      {
        "name": "daily",
        "version": "1.0.0",
        "description": "Helps with daily reporting."
      }
    commands/standup.md: |
      ---
      description: Write a stand-up note from recent commits.
      ---

      Summarise the commits of the last day in three lines.
  effect: The plugin installs.

- title: Source in a submodule that is not checked out
  files:
    .claude-plugin/marketplace.json: |
      {
        "name": "team-shelf",
        "owner": { "name": "Tools team" },
        "plugins": [{ "name": "daily", "source": "./vendor/kit/daily" }]
      }
    .gitmodules: |
      [submodule "kit"]
        path = vendor/kit
        url = https://example.com/kit.git
  effect: It is there once the submodule is checked out.

- title: Source directory that a build writes
  files:
    .claude-plugin/marketplace.json: |
      {
        "name": "team-shelf",
        "owner": { "name": "Tools team" },
        "plugins": [{ "name": "daily", "source": "./bundle" }]
      }
    .gitignore: |
      bundle/
  effect: It is there after the build.

- title: Plugin whose root is the manifest's folder
  files:
    .claude-plugin/marketplace.json: |
      { "name": "team-shelf", "owner": { "name": "Team" }, "plugins": [{ "name": "daily", "source": "./.claude-plugin/" }] }
    .claude-plugin/commands/standup.md: |
      ---
      description: Sums up the day
      ---

      Sum it up.
  effect: It is installed from there, with its commands.
  probe:
    args:
      [
        --settings,
        '{"extraKnownMarketplaces":{"team-shelf":{"source":{"source":"directory","path":"{{project}}"}}},"enabledPlugins":{"daily@team-shelf":true}}',
      ]
    env:
      CLAUDE_CODE_SYNC_PLUGIN_INSTALL: '1'
    works: { init: slash_commands, has: daily:standup }
