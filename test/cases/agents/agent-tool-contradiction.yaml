- title: Tool in both lists
  files:
    .claude/agents/reviewer.md: |
      ---
      name: reviewer
      description: Reviews a change. Use after code is written.
      tools: Read, Bash
      disallowedTools: Bash
      ---
      You review code and report problems.
  repair:
    .claude/agents/reviewer.md:
      replace: "disallowedTools: Bash\n"
      with: ''
  at: .claude/agents/reviewer.md:4
  effect: The agent does not get Bash.
