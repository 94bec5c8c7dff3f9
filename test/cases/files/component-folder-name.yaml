- title: Skills folder spelled with a capital, as made on macOS
  files:
    .claude/Skills/changelog/SKILL.md: |
      ---
      name: changelog
      description: Adds an entry to the changelog. Use when a user-facing change is finished.
      ---

      Add one line under the Unreleased heading.
  repair:
    .claude/skills/changelog/SKILL.md:
      from: .claude/Skills/changelog/SKILL.md
  at: .claude/Skills:1
  effect: On a case-sensitive disk the folder is never read and the skill does not exist.
  probe:
    works: { init: skills, has: changelog }

- title: Commands in a folder named in the singular
  files:
    .claude/command/standup.md: Summarise the commits of the last day.
  repair:
    .claude/commands/standup.md: { from: .claude/command/standup.md }
  at: .claude/command:1
  effect: The folder is never read.
  probe:
    works: { init: slash_commands, has: standup }

- title: Plugin agents in subagents/
  root: plugin
  files:
    .claude-plugin/plugin.json: '{ "name": "kit" }'
    subagents/scout.md: &scout |
      ---
      name: scout
      description: Finds where a feature lives. Use for questions about the code.
      ---

      Report file names with line numbers.
  repair:
    agents/scout.md: { from: subagents/scout.md }
  at: subagents:1
  effect: The plugin loads without the agent.
  probe:
    works: { init: agents, has: 'kit:scout' }

- title: The manifest names the unusual folder
  root: plugin
  files:
    .claude-plugin/plugin.json: '{ "name": "kit", "agents": ["./subagents/scout.md"] }'
    subagents/scout.md: *scout
  effect: The agent loads from there.

- title: Source and notes in a plugin's agent/ folder
  root: plugin
  files:
    .claude-plugin/plugin.json: '{ "name": "kit" }'
    agent/design.md: The loop polls once a second.
  effect: They are no components.

- title: Copies for another tool in a folder named in the singular
  root: plugin
  files:
    .claude-plugin/plugin.json: '{ "name": "kit" }'
    commands/notes.md: |
      ---
      description: Drafts release notes. Use before a release.
      ---
      Group the changes by area.
    command/notes.md: |
      ---
      description: Drafts release notes. Use before a release.
      ---
      Group the changes by area.
  effect: The command loads from commands/.

- title: Variant that each person links to the ignored folder
  files:
    .gitignore: |
      .claude/agents
    CLAUDE.md: |
      Use tabs.
    .claude/agents2/scout.md: |
      ---
      name: scout
      description: Finds code. Use for questions.
      ---

      Find it.
  effect: It loads through the link that each person makes.
