- title: A question for the user
  files:
    .claude/agents/reviewer.md: |
      ---
      name: reviewer
      description: Reviews SQL migrations. Use when a schema changes.
      tools: Read, Grep
      ---

      If no migration is named, ask the user which one to review.
  repair:
    .claude/agents/reviewer.md:
      replace: 'ask the user which one to review'
      with: 'say so and stop'
  at: .claude/agents/reviewer.md:7
  effect: The question cannot reach the user.

- title: Asking twice in one sentence
  files:
    .claude/agents/reviewer.md: |
      ---
      name: reviewer
      description: Reviews SQL migrations. Use when a schema changes.
      tools: Read, Grep
      ---

      Use AskUserQuestion to ask the user for the file.
  repair:
    .claude/agents/reviewer.md:
      replace: 'Use AskUserQuestion to ask the user for'
      with: 'Say that you need'
  at: .claude/agents/reviewer.md:7
  effect: The question cannot reach the user.

- title: Questions that are ruled out or passed on
  files:
    .claude/agents/reviewer.md: |
      ---
      name: reviewer
      description: Reviews SQL migrations. Use when a schema changes.
      tools: Read, Grep
      ---

      You cannot ask the user. Return your questions so that the caller can ask the user.
  effect: It works.

- title: An agent that runs as the main session
  files:
    .claude/agents/reviewer.md: |
      ---
      name: reviewer
      description: Reviews SQL migrations. Use when a schema changes.
      tools: Read, Grep
      ---

      Ask the user which migration to review.
    .claude/settings.json: |
      { "agent": "reviewer" }
  effect: It works.
