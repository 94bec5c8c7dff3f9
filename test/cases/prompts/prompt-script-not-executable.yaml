- title: Skill runs its own script, which lacks the execute bit
  files:
    .claude/skills/notes/SKILL.md: |
      ---
      description: Drafts release notes. Use before a release.
      ---

      Run `${CLAUDE_SKILL_DIR}/scripts/commits.sh` and group its lines by area.
    .claude/skills/notes/scripts/commits.sh: &script |
      #!/bin/sh
      echo "Export orders as CSV"
  repair:
    .claude/skills/notes/scripts/commits.sh: { executable: true }
  at: .claude/skills/notes/SKILL.md:5
  effect: The shell refuses the script.
  probe:
    prompt: /notes
    args: [--allowedTools, Bash]
    turns:
      [{ tool: Bash, input: { command: '{{project}}/.claude/skills/notes/scripts/commits.sh' } }]
    works: { sent: Export orders as CSV }

- title: The script is handed to its interpreter, and named for reading
  files:
    .claude/skills/notes/SKILL.md: |
      ---
      description: Drafts release notes. Use before a release.
      ---

      The format is described in `${CLAUDE_SKILL_DIR}/scripts/commits.sh`.

      ```sh
      sh "${CLAUDE_SKILL_DIR}/scripts/commits.sh"
      ```
    .claude/skills/notes/scripts/commits.sh: *script
  effect: It needs no execute bit.
