- title: No tools field
  files:
    .claude/agents/reviewer.md: |
      ---
      name: reviewer
      description: Reviews SQL migrations. Use when a schema changes.
      ---

      Review the migration and list its risks.
  repair:
    .claude/agents/reviewer.md:
      replace: "changes.\n"
      with: "changes.\ntools: Read, Grep\n"
  at: .claude/agents/reviewer.md:2
  effect: The agent gets every tool.

- title: A wildcard
  files:
    .claude/agents/reviewer.md: |
      ---
      name: reviewer
      description: Reviews SQL migrations. Use when a schema changes.
      tools: '*'
      ---

      Review the migration and list its risks.
  repair:
    .claude/agents/reviewer.md:
      replace: "'*'"
      with: 'Read'
  at: .claude/agents/reviewer.md:4
  effect: The agent gets every tool.
