- title: Inline shell written with the ! inside the backticks
  files:
    .claude/commands/standup.md: |
      ---
      description: Summarise uncommitted work for the daily standup
      allowed-tools: Bash(git status *)
      ---

      Working tree: `!git status --short --branch`

      Summarise this in two sentences.
  repair:
    .claude/commands/standup.md:
      replace: 'Working tree: `!git status --short --branch`'
      with: 'Working tree: !`git status --short --branch`'
  at: .claude/commands/standup.md:6
  effect: The command is not run and reaches the model as text.
  probe:
    prompt: /standup
    works: { sent: 'Working tree: ## No commits yet' }

- title: Inline command in parentheses
  files:
    .claude/commands/notes.md: |
      ---
      description: Draft release notes
      ---

      Name the branch (!`git branch --show-current`).
  repair:
    .claude/commands/notes.md:
      replace: (!
      with: ( !
  at: .claude/commands/notes.md:5
  effect: The command reaches the model as text.

- title: Inline command without backticks
  files:
    .claude/commands/notes.md: |
      ---
      description: Draft release notes
      ---

      Branch: !git branch --show-current
  repair:
    .claude/commands/notes.md:
      replace: '!git branch --show-current'
      with: '!`git branch --show-current`'
  at: .claude/commands/notes.md:5
  effect: The command reaches the model as text.

- title: Advice to type a command at the prompt
  files:
    .claude/commands/notes.md: |
      ---
      description: Draft release notes
      ---

      Ask the user to type `!gh auth login` first.
  effect: It is meant as text.

- title: A shell escape to be typed into another program
  files:
    .claude/commands/pager.md: |
      ---
      description: Explain the pager
      ---

      To list the folder from within less, type: !ls
  effect: The text reaches the model as it stands, as its author meant.

- title: Numbered step that Claude runs in its turn
  files:
    .claude/commands/save.md: |
      ---
      description: Saves the work
      ---

      1. Commit the changes.
      2. Get the new hash: `!git rev-parse HEAD`
  also: [inline-shell-literal]
  effect: Claude runs it after the commit, as it must.
