- title: Free text pasted into a command
  files:
    .claude/commands/notes.md: |
      ---
      description: Draft release notes
      allowed-tools: Bash(git log *)
      ---

      Summarise !`git log --grep $ARGUMENTS || true`
  repair:
    .claude/commands/notes.md:
      replace: '!`git log --grep $ARGUMENTS || true`'
      with: the commits that mention $ARGUMENTS.
  at: .claude/commands/notes.md:6
  effect: An apostrophe in the input aborts the command.

- title: Input that is a single number
  files:
    .claude/commands/notes.md: |
      ---
      description: Draft release notes
      argument-hint: <issue-number>
      allowed-tools: Bash(gh issue view *)
      ---

      Summarise !`gh issue view $ARGUMENTS`
  also: [inline-shell-arguments]
  effect: A number is pasted in safely.

- title: A name that the user types, with no hint
  files:
    .claude/commands/find.md: |
      ---
      description: Finds a branch
      allowed-tools: Bash(git branch *)
      ---

      Matches: !`git branch --list "$ARGUMENTS"`
  also: [inline-shell-arguments]
  effect: A branch's name has no quotes in it.
