- title: Empty list of tools
  files:
    .claude/agents/reviewer.md: |
      ---
      name: reviewer
      description: Reviews a change. Use after code is written.
      tools: []
      ---
      You review code and report problems.
  repair:
    .claude/agents/reviewer.md:
      replace: "tools: []\n"
      with: ''
  at: .claude/agents/reviewer.md:4
  effect: The agent gets no tools.

- title: Tools without a value
  files:
    .claude/agents/reviewer.md: |
      ---
      name: reviewer
      description: Reviews a change. Use after code is written.
      tools:
      ---
      You review code and report problems.
  repair:
    .claude/agents/reviewer.md:
      replace: 'tools:'
      with: 'tools: Read'
  at: .claude/agents/reviewer.md:4
  effect: The agent gets no tools.
