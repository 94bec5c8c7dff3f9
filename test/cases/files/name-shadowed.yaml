- title: Personal skill named like the project's
  files:
    .claude/skills/notes/SKILL.md: |
      ---
      description: Drafts release notes. Use when the user prepares a release.
      ---

      Group the changes by area.
    ~/.claude/skills/notes/SKILL.md: |
      ---
      description: Keeps my meeting notes. Use when I ask to note something.
      ---

      Add a line to my notebook.
  repair:
    ~/.claude/skills/my-notes/SKILL.md: { from: ~/.claude/skills/notes/SKILL.md }
  at: .claude/skills/notes/SKILL.md:1
  effect: The personal skill runs in its place.
  probe:
    prompt: /notes
    works: { sent: Group the changes by area }
