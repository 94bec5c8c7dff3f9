- title: Trigger phrases under a key of their own
  files:
    .claude/skills/notes/SKILL.md: |
      ---
      description: Drafts release notes. Use before a release.
      triggers: changelog, release
      ---
      Write the notes in the past tense.
  repair:
    .claude/skills/notes/SKILL.md:
      replace: triggers
      with: when_to_use
  at: .claude/skills/notes/SKILL.md:3
  effect: Claude never sees them.
