- title: Skill in a folder named synced
  files:
    .claude/skills/synced/SKILL.md: |
      ---
      description: Drafts release notes. Use when the user prepares a release.
      ---

      Group the changes by area.
  repair:
    .claude/skills/notes/SKILL.md: { from: .claude/skills/synced/SKILL.md }
  at: .claude/skills/synced/SKILL.md:1
  effect: The folder is skipped.
  probe:
    works: { sent: Drafts release notes }
