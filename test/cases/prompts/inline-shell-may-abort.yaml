- title: Optional file read with its errors hidden
  files:
    .claude/commands/notes.md: |
      ---
      description: Draft release notes
      ---

      Earlier notes: !`cat NOTES.md 2>/dev/null`
  repair:
    .claude/commands/notes.md:
      replace: /dev/null
      with: /dev/null || true
  at: .claude/commands/notes.md:5
  effect: Without the file the command is aborted.
  probe:
    prompt: /notes
    works: { sent: Earlier notes }

- title: Test followed by &&
  files:
    .claude/commands/notes.md: |
      ---
      description: Draft release notes
      ---

      Earlier notes: !`test -f NOTES.md && echo yes`
  repair:
    .claude/commands/notes.md:
      replace: yes
      with: yes || echo no
  at: .claude/commands/notes.md:5
  effect: When the test fails the command is aborted.

- title: Search that finds nothing
  files:
    .claude/commands/notes.md: |
      ---
      description: Draft release notes
      ---

      Open items: !`grep TODO notes.sh 2>/dev/null`
    notes.sh:
      text: |
        #!/bin/sh
        echo "Staging is frozen."
      executable: true
  effect: Exit 1 from grep counts as an answer.

- title: git with its errors hidden
  files:
    .claude/commands/rebase.md: |
      ---
      description: Rebases the branch
      allowed-tools: Bash(git branch *)
      ---

      Branch: !`git branch --show-current 2>/dev/null`
  also: [inline-shell-may-abort]
  effect: It fails only outside a repository.
