- title: MultiEdit beside Edit
  files:
    .claude/agents/reviewer.md: |
      ---
      name: reviewer
      description: Reviews a change. Use after code is written.
      tools: Read, Edit, MultiEdit
      ---
      You review code and report problems.
  repair:
    .claude/agents/reviewer.md:
      replace: ', MultiEdit'
      with: ''
  at: .claude/agents/reviewer.md:4
  effect: The name is dropped, and Edit does its job.
