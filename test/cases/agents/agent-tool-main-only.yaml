- title: Subagent whose prompt depends on a question
  files:
    .claude/agents/reviewer.md: |
      ---
      name: reviewer
      description: Reviews a change. Use after code is written.
      tools: Read, AskUserQuestion
      ---
      Ask which branch to review, then review it.
  repair:
    .claude/agents/reviewer.md: { replace: ', AskUserQuestion', with: '' }
  at: .claude/agents/reviewer.md:4
  effect: The tool is withheld, so the question never reaches the user.

- title: Subagent that lists a tool it has no use for
  files:
    .claude/agents/reviewer.md: |
      ---
      name: reviewer
      description: Reviews a change. Use after code is written.
      tools: Read, AskUserQuestion
      ---
      You review code and report problems.
  repair:
    .claude/agents/reviewer.md:
      replace: ', AskUserQuestion'
      with: ''
  at: .claude/agents/reviewer.md:4
  effect: The tool is withheld.

- title: Agent that runs as the main session
  files:
    .claude/settings.json: |
      { "agent": "reviewer" }
    .claude/agents/reviewer.md: |
      ---
      name: reviewer
      description: Reviews a change. Use after code is written.
      tools: Read, AskUserQuestion
      ---
      You review code and report problems.
  effect: It gets the tool.
