- title: $1 in a command without a hint
  files:
    .claude/commands/notes.md: |
      ---
      description: Draft release notes
      ---

      Draft the notes for $1.
  repair:
    .claude/commands/notes.md:
      replace: $1
      with: $0
  at: .claude/commands/notes.md:5
  effect: With one argument the placeholder stays unfilled.

- title: Shell function in a skill without arguments
  files:
    .claude/skills/notes/SKILL.md: |
      ---
      name: notes
      description: Drafts release notes. Use when the user prepares a release.
      ---

      ```bash
      tag() {
        git tag "$1"
      }
      ```
  effect: The code reaches the model as written.
