- title: Manifest at the root of the plugin
  root: plugin
  files:
    plugin.json: |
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
  repair:
    .claude-plugin/plugin.json:
      from: plugin.json
  at: plugin.json:1
  effect: The file is not read, so the plugin is named after its folder.

- title: Manifest named manifest.json
  root: plugin
  files:
    .claude-plugin/manifest.json: |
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
  repair:
    .claude-plugin/plugin.json:
      from: .claude-plugin/manifest.json
  at: .claude-plugin/manifest.json:1
  effect: The file is not read, so the plugin is named after its folder.

- title: Manifest folder without its dot
  root: plugin
  files:
    claude-plugin/plugin.json: |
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
  repair:
    .claude-plugin/plugin.json:
      from: claude-plugin/plugin.json
  at: claude-plugin/plugin.json:1
  effect: The file is not read, so the plugin is named after its folder.

- title: Another tool's plugin.json beside the manifest
  root: plugin
  files:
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
    plugin.json: |
      {
        "name": "daily",
        "version": "1.0.0",
        "description": "Helps with daily reporting."
      }
  effect: The manifest is read.

- title: plugin.json of an ordinary project
  files:
    plugin.json: |
      {
        "name": "clock-panel",
        "type": "panel"
      }
  effect: It has nothing to do with Claude Code.
