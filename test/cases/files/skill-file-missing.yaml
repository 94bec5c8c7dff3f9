- title: Skill folder with only a README
  files:
    .claude/skills/notes/README.md: |
      Group the changes by area.
  repair:
    .claude/skills/notes/README.md: null
    .claude/skills/notes/SKILL.md: |
      ---
      description: Drafts release notes. Use when the user prepares a release.
      ---

      Group the changes by area.
  at: .claude/skills/notes:1
  effect: No skill is made from the folder.
  probe:
    works: { init: skills, has: notes }

- title: Shared references that a skill points to
  files:
    .claude/skills/common/style.md: Write in the past tense.
    .claude/skills/notes/SKILL.md: |
      ---
      description: Drafts release notes. Use when the user prepares a release.
      ---

      Follow [the house style](../common/style.md).
  effect: The folder is supporting material.

- title: A guide, a references folder and a packed copy
  files:
    .claude/skills/QUICK_START.md: |
      Type /notes.
    .claude/skills/references/tone.md: |
      Write in the past tense.
    .claude/skills/notes.skill: |
      PK
    .claude/skills/notes/SKILL.md: |
      ---
      description: Drafts release notes. Use before a release.
      ---
      Group the changes by area.
  effect: None of them is meant to load.

- title: Notes that the project's own hook hands to Claude
  files:
    .claude/skills/design/README.md: |
      Keep handlers thin.
    .claude/hooks/inject.sh: |
      cat "$CLAUDE_PROJECT_DIR"/.claude/skills/*/README.md
    .claude/settings.json: |
      { "hooks": { "SessionStart": [{ "hooks": [{ "type": "command", "command": "sh \"$CLAUDE_PROJECT_DIR/.claude/hooks/inject.sh\"" }] }] } }
  also: [skill-file-missing]
  effect: The hook prints them at the start of a session.
