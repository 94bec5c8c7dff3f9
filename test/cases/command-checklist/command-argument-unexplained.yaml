- title: A value without a label
  files:
    .claude/commands/notes.md: |
      ---
      description: Draft release notes
      argument-hint: '[tag]'
      ---

      Draft the notes since $0.
  repair:
    .claude/commands/notes.md:
      replace: 'since $0'
      with: 'since the tag $0'
  at: .claude/commands/notes.md:6
  effect: Claude has to guess what the value is.

- title: A value that only an inline command sees
  files:
    .claude/commands/notes.md: |
      ---
      description: Draft release notes
      argument-hint: '[tag]'
      ---

      Commits: !`git log $0 --oneline`
  repair:
    .claude/commands/notes.md:
      replace: 'Commits:'
      with: "Tag: $0\n\nCommits:"
  at: .claude/commands/notes.md:6
  effect: Claude never sees the value.

- title: Labels before and after
  files:
    .claude/commands/notes.md: |
      ---
      description: Draft release notes
      argument-hint: '[from] [to]'
      ---

      - **Oldest commit**: `$0`
      - `$1` - the newest commit

      Compare $0 with $1.
  effect: It works.
