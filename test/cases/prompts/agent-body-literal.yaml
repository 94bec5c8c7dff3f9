- title: Inline command in an agent
  files:
    .claude/agents/reviewer.md: |
      ---
      name: reviewer
      description: Reviews a change for bugs. Use after code is written.
      tools: Read
      ---

      Review this change: !`git diff`
  repair:
    .claude/agents/reviewer.md:
      replace: 'this change: !`git diff`'
      with: the change that `git diff` shows.
  at: .claude/agents/reviewer.md:7
  effect: The agent gets the text and no output.

- title: $ARGUMENTS in an agent
  files:
    .claude/agents/reviewer.md: |
      ---
      name: reviewer
      description: Reviews a change for bugs. Use after code is written.
      tools: Read
      ---

      Review $ARGUMENTS.
  repair:
    .claude/agents/reviewer.md:
      replace: $ARGUMENTS
      with: the files named in your task
  at: .claude/agents/reviewer.md:7
  effect: The placeholder stays as it is.

- title: Agent that explains $ARGUMENTS
  files:
    .claude/agents/reviewer.md: |
      ---
      name: reviewer
      description: Reviews a change for bugs. Use after code is written.
      tools: Read
      ---

      Check that each command uses `$ARGUMENTS`.
  effect: It is meant to stay.
