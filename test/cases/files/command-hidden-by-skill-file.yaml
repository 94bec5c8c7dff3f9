- title: A command named skill beside other commands
  files:
    .claude/commands/create/skill.md: |
      Draft a new skill from the conversation.
    .claude/commands/create/notes.md: |
      ---
      description: Drafts release notes. Use when the user prepares a release.
      ---

      Group the changes by area.
  repair:
    .claude/commands/create/new-skill.md: { from: .claude/commands/create/skill.md }
  at: .claude/commands/create/notes.md:1
  effect: The folder becomes the one command /create, and /create:notes does not exist.
  probe:
    works: { init: slash_commands, has: 'create:notes' }
