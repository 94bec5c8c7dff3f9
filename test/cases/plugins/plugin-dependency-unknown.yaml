- title: npm package as a dependency
  root: plugin
  files:
    .claude-plugin/plugin.json: |
      {
        "name": "daily",
        "version": "1.0.0",
        "description": "Helps with daily reporting.",
        "dependencies": ["prettier"]
      }
    commands/standup.md: |
      ---
      description: Write a stand-up note from recent commits.
      ---

      Summarise the commits of the last day in three lines.
  repair:
    .claude-plugin/plugin.json:
      replace: '"prettier"'
      with: ''
  at: .claude-plugin/plugin.json:5
  effect: The plugin does not load, because no such plugin is installed.

- title: Dependency from a marketplace that is not allowed
  files:
    .claude-plugin/marketplace.json: |
      {
        "name": "team-shelf",
        "owner": { "name": "Tools team" },
        "plugins": [{ "name": "daily", "source": "./plugins/daily" }]
      }
    plugins/daily/.claude-plugin/plugin.json: |
      {
        "name": "daily",
        "version": "1.0.0",
        "description": "Helps with daily reporting.",
        "dependencies": ["vault@security"]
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
        "allowCrossMarketplaceDependenciesOn": ["security"],
        "plugins": [{ "name": "daily", "source": "./plugins/daily" }]
      }
  at: plugins/daily/.claude-plugin/plugin.json:5
  effect: The dependency is not installed with the plugin.

- title: Dependency in the same marketplace
  files:
    .claude-plugin/marketplace.json: |
      {
        "name": "team-shelf",
        "owner": { "name": "Tools team" },
        "plugins": [
          { "name": "daily", "source": "./plugins/daily" },
          {
            "name": "vault",
            "source": { "source": "url", "url": "http://127.0.0.1/vault.git" }
          }
        ]
      }
    plugins/daily/.claude-plugin/plugin.json: |
      {
        "name": "daily",
        "version": "1.0.0",
        "description": "Helps with daily reporting.",
        "dependencies": [{ "name": "vault", "version": "^1.0.0" }]
      }
    plugins/daily/commands/standup.md: |
      ---
      description: Write a stand-up note from recent commits.
      ---

      Summarise the commits of the last day in three lines.
  effect: It is installed with the plugin.
