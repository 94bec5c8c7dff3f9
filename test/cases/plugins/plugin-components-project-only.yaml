- title: Plugin whose only command is in .claude/
  root: plugin
  files:
    .claude-plugin/plugin.json: |
      {
        "name": "daily",
        "version": "1.0.0",
        "description": "Helps with daily reporting."
      }
    .claude/commands/standup.md: |
      ---
      description: Write a stand-up note from recent commits.
      ---

      Summarise the commits of the last day in three lines.
  repair:
    commands/standup.md:
      from: .claude/commands/standup.md
  at: .claude/commands/standup.md:1
  effect: The plugin loads without the command.

- title: Developers' own command beside a single-skill plugin
  root: plugin
  files:
    .claude-plugin/plugin.json: |
      {
        "name": "daily",
        "version": "1.0.0",
        "description": "Helps with daily reporting."
      }
    .gitignore: node_modules/
    SKILL.md: |
      ---
      name: glossary
      description: Explains the terms this team uses. Use when the user asks what a term means.
      ---

      Explain the term in two sentences.
    .claude/commands/standup.md: |
      ---
      description: Write a stand-up note from recent commits.
      ---

      Summarise the commits of the last day in three lines.
  effect: The root skill is what the plugin ships.
  probe:
    works: { init: skills, has: daily:glossary }

- title: One skill left in .claude/ of a plugin that has others
  root: plugin
  files:
    .claude-plugin/plugin.json: '{ "name": "daily" }'
    commands/retro.md: Suggest five questions about the last sprint.
    .claude/skills/glossary/SKILL.md: |
      ---
      description: Explains the terms this team uses. Use when the user asks what a term means.
      ---

      Explain the term in two sentences.
  repair:
    skills/glossary/SKILL.md: { from: .claude/skills/glossary/SKILL.md }
  at: .claude/skills/glossary/SKILL.md:1
  effect: The plugin loads without the skill.
