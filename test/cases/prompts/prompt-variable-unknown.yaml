- title: Invented variable in a command that Claude copies
  files:
    .claude/skills/notes/SKILL.md: |
      ---
      description: Writes release notes. Use when a release is due.
      ---

      Run `python3 {baseDir}/collect.py` first.
    .claude/skills/notes/collect.py: |
      print("changes")
  repair:
    .claude/skills/notes/SKILL.md: { replace: '{baseDir}', with: '${CLAUDE_SKILL_DIR}' }
  at: .claude/skills/notes/SKILL.md:5
  effect: The command names a path that does not exist.

- title: '{baseDir} before a bundled file'
  files:
    .claude/skills/notes/SKILL.md: |
      ---
      name: notes
      description: Drafts release notes. Use when the user prepares a release.
      ---

      Follow {baseDir}/style.md.
    .claude/skills/notes/style.md: |
      Be brief.
  repair:
    .claude/skills/notes/SKILL.md:
      replace: '{baseDir}'
      with: ${CLAUDE_SKILL_DIR}
  at: .claude/skills/notes/SKILL.md:6
  effect: The text reaches the model unfilled.

- title: Variable that the body defines
  files:
    .claude/skills/notes/SKILL.md: |
      ---
      name: notes
      description: Drafts release notes. Use when the user prepares a release.
      ---

      ```bash
      SKILL_DIR=.claude/skills/notes
      cat "$SKILL_DIR/style.md"
      ```
    .claude/skills/notes/style.md: |
      Be brief.
  effect: The model sets it first.

- title: The body says what to put in its place
  files:
    .claude/skills/dice/roll.py: print(4)
    .claude/skills/dice/SKILL.md: |
      ---
      description: Rolls a die. Use when the user wants a random number.
      ---

      Note the folder of this file as `SKILL_DIR`, then run `python3 ${SKILL_DIR}/roll.py`.
  effect: The model fills in the folder, as it is told to.
