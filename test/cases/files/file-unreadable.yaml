- title: CLAUDE.md links out of the repository
  files:
    CLAUDE.md: { link: ../home/notes.md }
    ~/notes.md: Freeze the clock in every test.
  repair:
    CLAUDE.md: Freeze the clock in every test.
  at: CLAUDE.md:1
  effect: It works on this machine alone, and claire does not follow the link.

- title: Binary data in an agent file
  files:
    .claude/agents/scout.md: "PK\x03\x04\0\0\x08"
  repair:
    .claude/agents/scout.md: |
      ---
      name: scout
      description: Finds where a feature lives. Use for questions about the code.
      ---

      Report file names with line numbers.
  at: .claude/agents/scout.md:1
  effect: No agent is made from it.

- title: A folder named like the settings file
  files:
    .claude/settings.json/notes.txt: ''
  repair:
    .claude/settings.json/notes.txt: null
  at: .claude/settings.json:1
  effect: No settings are read.

- title: A skill that is linked in from the home folder
  files:
    .claude/skills/notes: { link: ../../../home/shared/notes }
    ~/shared/notes/SKILL.md: |
      ---
      description: Drafts release notes. Use when the user prepares a release.
      ---

      Group the changes by area.
  also: [file-unreadable]
  effect: The skill loads. claire only suggests auditing it by name.
  probe:
    works: { init: skills, has: notes }
