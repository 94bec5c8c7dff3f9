- title: marketplace.json at the root
  files:
    marketplace.json: |
      {
        "name": "team-shelf",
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
      from: marketplace.json
  at: marketplace.json:1
  effect: The folder cannot be added as a marketplace.

- title: Another tool's marketplace.json beside the right one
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
        "description": "Helps with daily reporting."
      }
    plugins/daily/commands/standup.md: |
      ---
      description: Write a stand-up note from recent commits.
      ---

      Summarise the commits of the last day in three lines.
    marketplace.json: |
      {
        "name": "team-shelf",
        "owner": { "name": "Tools team" },
        "plugins": [{ "name": "daily", "source": "./plugins/daily" }]
      }
  effect: The one in .claude-plugin/ is read.
