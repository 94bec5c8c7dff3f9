- title: Bash limited to one command
  files:
    .claude/agents/reviewer.md: |
      ---
      name: reviewer
      description: Reviews a change. Use after code is written.
      tools: Read, Bash(git diff:*)
      ---
      You review code and report problems.
  repair:
    .claude/agents/reviewer.md:
      replace: Bash(git diff:*)
      with: Grep
  at: .claude/agents/reviewer.md:4
  effect: The agent gets the whole Bash tool.

- title: Pattern that allows everything
  files:
    .claude/agents/reviewer.md: |
      ---
      name: reviewer
      description: Reviews a change. Use after code is written.
      tools: Read, Bash(*)
      ---
      You review code and report problems.
  effect: The whole tool is meant.
