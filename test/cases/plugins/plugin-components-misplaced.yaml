- title: commands folder inside .claude-plugin/
  root: plugin
  files:
    .claude-plugin/plugin.json: |
      {
        "name": "daily",
        "version": "1.0.0",
        "description": "Helps with daily reporting.",
        "author": { "name": "Tools team" }
      }
    .claude-plugin/commands/standup.md: |
      ---
      description: Write a stand-up note from recent commits.
      ---

      Summarise the commits of the last day in three lines.
  repair:
    commands/standup.md:
      from: .claude-plugin/commands/standup.md
  at: .claude-plugin/commands/standup.md:1
  effect: The plugin loads without the command.
  probe:
    works: { init: slash_commands, has: daily:standup }

- title: skills folder inside .claude-plugin/
  root: plugin
  files:
    .claude-plugin/plugin.json: |
      {
        "name": "daily",
        "version": "1.0.0",
        "description": "Helps with daily reporting."
      }
    .claude-plugin/skills/glossary/SKILL.md: |
      ---
      name: glossary
      description: Explains the terms this team uses. Use when the user asks what a term means.
      ---

      Explain the term in two sentences.
  repair:
    skills/glossary/SKILL.md:
      from: .claude-plugin/skills/glossary/SKILL.md
  at: .claude-plugin/skills/glossary/SKILL.md:1
  effect: The plugin loads without the skill.

- title: Path that counts from .claude-plugin/ to a folder in it
  root: plugin
  files:
    .claude-plugin/plugin.json: |
      {
        "name": "daily",
        "version": "1.0.0",
        "description": "Helps with daily reporting.",
        "commands": "./commands/"
      }
    .claude-plugin/commands/standup.md: |
      ---
      description: Write a stand-up note from recent commits.
      ---

      Summarise the commits of the last day in three lines.
  repair:
    commands/standup.md:
      from: .claude-plugin/commands/standup.md
  at: .claude-plugin/commands/standup.md:1
  effect: The folder is not found at the root.

- title: Folder inside .claude-plugin/ that the manifest names
  root: plugin
  files:
    .claude-plugin/plugin.json: |
      {
        "name": "daily",
        "version": "1.0.0",
        "description": "Helps with daily reporting.",
        "commands": "./.claude-plugin/commands/"
      }
    .claude-plugin/commands/standup.md: |
      ---
      description: Write a stand-up note from recent commits.
      ---

      Summarise the commits of the last day in three lines.
  effect: It loads through the manifest.

- title: Only a README inside .claude-plugin/
  root: plugin
  files:
    .claude-plugin/plugin.json: |
      {
        "name": "daily"
      }
    .claude-plugin/commands/README.md: |
      The commands have moved to the root.
    commands/standup.md: |
      ---
      description: Write a stand-up note from recent commits.
      ---

      Summarise the commits of the last day in three lines.
  effect: No command is lost.
  probe:
    works: { init: slash_commands, has: daily:standup }
