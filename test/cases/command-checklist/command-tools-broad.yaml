- title: Every shell command is approved
  files:
    .claude/commands/notes.md: |
      ---
      description: Draft release notes
      allowed-tools: Bash
      ---

      Summarise `git log`.
  repair:
    .claude/commands/notes.md:
      replace: 'Bash'
      with: 'Bash(git log *)'
  at: .claude/commands/notes.md:3
  effect: Any command runs without a question.

- title: Every sub-command is approved
  files:
    .claude/commands/notes.md: |
      ---
      description: Draft release notes
      allowed-tools: Bash(git:*)
      ---

      Summarise `git log`.
  repair:
    .claude/commands/notes.md:
      replace: 'git:*'
      with: 'git log:*'
  at: .claude/commands/notes.md:3
  effect: A forced push runs without a question.

- title: An interpreter is approved
  files:
    .claude/commands/notes.md: |
      ---
      description: Draft release notes
      allowed-tools: Bash(python3 *)
      ---

      Run `python3 notes.py`.
  repair:
    .claude/commands/notes.md:
      replace: 'python3 *'
      with: 'python3 notes.py'
  at: .claude/commands/notes.md:3
  effect: Any code runs without a question.

- title: A program that the body never mentions
  files:
    .claude/commands/notes.md: |
      ---
      description: Draft release notes
      allowed-tools: Read, Bash(curl *)
      ---

      Summarise the changelog.
  repair:
    .claude/commands/notes.md:
      replace: ', Bash(curl *)'
      with: ''
  at: .claude/commands/notes.md:3
  effect: curl runs without a question.

- title: Narrow grants
  files:
    .claude/commands/notes.md: |
      ---
      description: Draft release notes
      allowed-tools: Bash(git log *), Bash(make), Bash(mkdir:*), Read
      ---

      Use `mkdir`, `make` and `git log`.
  effect: It works.
