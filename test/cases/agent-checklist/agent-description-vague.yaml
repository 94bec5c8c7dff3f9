- title: No occasion
  files:
    .claude/agents/reviewer.md: |
      ---
      name: reviewer
      description: Reviews SQL migrations.
      tools: Read, Grep
      ---

      Review the migration and list its risks.
  repair:
    .claude/agents/reviewer.md:
      replace: 'migrations.'
      with: 'migrations. Use when a schema changes.'
  at: .claude/agents/reviewer.md:3
  effect: Claude has to guess when to delegate.

- title: No job
  files:
    .claude/agents/reviewer.md: |
      ---
      name: reviewer
      description: Use this agent when needed.
      tools: Read, Grep
      ---

      Review the migration and list its risks.
  repair:
    .claude/agents/reviewer.md:
      replace: 'Use this agent when needed.'
      with: 'Reviews SQL migrations. Use when a schema changes.'
  at: .claude/agents/reviewer.md:3
  effect: Claude has to guess what it is for.

- title: Another language
  files:
    .claude/agents/reviewer.md: |
      ---
      name: reviewer
      description: Prüft Migrationen, wenn sich das Schema ändert.
      tools: Read, Grep
      ---

      Review the migration and list its risks.
  effect: It works.
