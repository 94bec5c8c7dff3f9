- title: Tools listed on two lines
  files:
    .claude/agents/reviewer.md: |
      ---
      name: reviewer
      description: Reviews a change. Use after code is written.
      tools: Read
      tools: Grep
      ---
      You review code and report problems.
  repair:
    .claude/agents/reviewer.md:
      replace: "\ntools: Grep"
      with: ', Grep'
  at: .claude/agents/reviewer.md:4
  effect: Only the last line counts.

- title: Same value twice
  files:
    .claude/agents/reviewer.md: |
      ---
      name: reviewer
      description: Reviews a change. Use after code is written.
      model: haiku
      model: haiku
      ---
      You review code and report problems.
  effect: Nothing is lost.
