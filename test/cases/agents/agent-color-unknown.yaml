- title: Magenta
  files:
    .claude/agents/reviewer.md: |
      ---
      name: reviewer
      description: Reviews a change. Use after code is written.
      color: magenta
      ---
      You review code and report problems.
  repair:
    .claude/agents/reviewer.md:
      replace: magenta
      with: pink
  at: .claude/agents/reviewer.md:4
  effect: The agent loads all the same.
