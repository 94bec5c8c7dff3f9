- title: Nested command
  files:
    .claude/commands/notes.md: |
      ---
      description: Draft release notes
      allowed-tools: Bash(ls *), Bash(git *)
      ---

      Files: !`ls $(git rev-parse --show-toplevel)`
  repair:
    .claude/commands/notes.md:
      replace: $(git rev-parse --show-toplevel)
      with: '"${CLAUDE_PROJECT_DIR}"'
  at: .claude/commands/notes.md:6
  effect: The command is aborted, though each part is allowed.
  probe:
    prompt: /notes
    works: { sent: 'Files: ' }

- title: Environment variable
  files:
    .claude/commands/notes.md: |
      ---
      description: Draft release notes
      allowed-tools: Bash(echo *), Bash(printenv *)
      ---

      Editor: !`echo "$EDITOR"`
  repair:
    .claude/commands/notes.md:
      replace: echo "$EDITOR"
      with: printenv EDITOR || true
  at: .claude/commands/notes.md:6
  effect: The command is aborted.

- title: Nested command with all of Bash allowed
  files:
    .claude/commands/notes.md: |
      ---
      description: Draft release notes
      allowed-tools: Bash
      ---

      Folder: !`basename $(pwd)`
  effect: It runs.

- title: Nested command inside a longer string
  files:
    .claude/commands/notes.md: |
      ---
      description: Draft release notes
      ---

      !`echo "Folder: $(pwd)"`
  effect: Each part is checked and only reads.
