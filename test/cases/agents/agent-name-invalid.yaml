- title: Name with a colon
  files:
    .claude/agents/reviewer.md: |
      ---
      name: code:reviewer
      description: Reviews a change. Use after code is written.
      ---
      You review code and report problems.
  repair:
    .claude/agents/reviewer.md:
      replace: 'code:'
      with: code-
  at: .claude/agents/reviewer.md:2
  effect: The agent is not loaded.
  probe:
    works: { init: agents, has: code-reviewer }

- title: Name that is a number
  files:
    .claude/agents/reviewer.md: |
      ---
      name: 404
      description: Reviews a change. Use after code is written.
      ---
      You review code and report problems.
  repair:
    .claude/agents/reviewer.md:
      replace: '404'
      with: '"404"'
  at: .claude/agents/reviewer.md:2
  effect: The agent is not loaded.

- title: Name with capitals and a space
  files:
    .claude/agents/reviewer.md: |
      ---
      name: Code Reviewer
      description: Reviews a change. Use after code is written.
      ---
      You review code and report problems.
  effect: The agent loads under that name.

- title: Form for new agents, kept beside them
  files:
    .claude/agents/_template.md: |
      ---
      name: [short-name]
      description: [When Claude should call it]
      ---

      Say what the agent does.
  effect: It is not loaded, and is not meant to be.
