- title: Agent with only a name
  files:
    .claude/agents/reviewer.md: |
      ---
      name: reviewer
      ---
      You review code and report problems.
  repair:
    .claude/agents/reviewer.md:
      replace: 'name: reviewer'
      with: "name: reviewer\ndescription: Reviews a change. Use after code is written."
  at: .claude/agents/reviewer.md:1
  effect: The agent is not loaded.
  probe:
    works: { init: agents, has: reviewer }

- title: Empty description
  root: user
  files:
    agents/reviewer.md: |
      ---
      name: reviewer
      description:
      ---
      You review code and report problems.
  repair:
    agents/reviewer.md:
      replace: 'description:'
      with: 'description: Reviews a change. Use after code is written.'
  at: agents/reviewer.md:3
  effect: The agent is not loaded.

- title: Description in a folded block
  files:
    .claude/agents/reviewer.md: |
      ---
      name: reviewer
      description: >
        Reviews a change.
        Use after code is written.
      ---
      You review code and report problems.
  effect: It is text.
  probe:
    works: { init: agents, has: reviewer }

- title: Form for new agents with an empty description
  files:
    .claude/agents/agent-template.md: |
      ---
      name: new-agent
      description:
      ---
      You do one job.
    .claude/agents/reviewer.md: |
      ---
      name: reviewer
      description: Reviews a change. Use after code is written.
      ---
      You review code and report problems.
  effect: The form is not meant to load.
  probe:
    works: { init: agents, has: reviewer }
