- title: Another vendor's model
  files:
    .claude/agents/reviewer.md: |
      ---
      name: reviewer
      description: Reviews a change. Use after code is written.
      model: gpt-4o
      ---
      You review code and report problems.
  repair:
    .claude/agents/reviewer.md:
      replace: gpt-4o
      with: sonnet
  at: .claude/agents/reviewer.md:4
  effect: The text goes to the API as the model id.

- title: Model id with a dot
  files:
    .claude/agents/reviewer.md: |
      ---
      name: reviewer
      description: Reviews a change. Use after code is written.
      model: claude-sonnet-4.5
      ---
      You review code and report problems.
  repair:
    .claude/agents/reviewer.md:
      replace: '4.5'
      with: 4-5
  at: .claude/agents/reviewer.md:4
  effect: The text goes to the API as the model id.

- title: Model id on Bedrock
  files:
    .claude/agents/reviewer.md: |
      ---
      name: reviewer
      description: Reviews a change. Use after code is written.
      model: us.anthropic.claude-sonnet-4-5-20250929-v1:0
      ---
      You review code and report problems.
  effect: The provider knows the id.

- title: Own model behind a gateway
  files:
    .claude/settings.json: |
      { "env": { "ANTHROPIC_BASE_URL": "http://127.0.0.1:4000" } }
    .claude/agents/reviewer.md: |
      ---
      name: reviewer
      description: Reviews a change. Use after code is written.
      model: team-large
      ---
      You review code and report problems.
  effect: The gateway knows the id.
