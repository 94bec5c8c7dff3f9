- title: Agent that does not exist
  files:
    .claude/skills/notes/SKILL.md: |
      ---
      description: Drafts release notes. Use before a release.
      context: fork
      agent: editor
      ---
      Write the notes in the past tense.
  repair:
    .claude/skills/notes/SKILL.md:
      replace: editor
      with: Plan
  at: .claude/skills/notes/SKILL.md:4
  effect: The skill runs in the general-purpose agent.

- title: Agent of another plugin
  files:
    .claude/skills/notes/SKILL.md: |
      ---
      description: Drafts release notes. Use before a release.
      context: fork
      agent: docs:editor
      ---
      Write the notes in the past tense.
  effect: It resolves where that plugin is installed.
