- title: A copied description
  files:
    .claude/agents/reviewer.md: |
      ---
      name: reviewer
      description: Reviews SQL migrations. Use when a schema changes.
      tools: Read, Grep
      ---

      Review the migration and list its risks.
    .claude/agents/tuner.md: |
      ---
      name: tuner
      description: Reviews SQL migrations. Use when a schema changes.
      tools: Read, Grep
      ---

      Review the migration and list its risks.
  repair:
    .claude/agents/reviewer.md:
      replace: 'Reviews SQL migrations.'
      with: 'Finds locks and data loss in a migration.'
  at: ['.claude/agents/reviewer.md:3', '.claude/agents/tuner.md:3']
  effect: Either agent may get the task.

- title: The same frame around another job
  files:
    .claude/agents/reviewer.md: |
      ---
      name: reviewer
      description: Reviews SQL migrations. Use when a schema changes.
      tools: Read, Grep
      ---

      Review the migration and list its risks.
    .claude/agents/tuner.md: |
      ---
      name: tuner
      description: Reviews SQL indexes. Use when a query slows.
      tools: Read, Grep
      ---

      Review the migration and list its risks.
  effect: It works.
