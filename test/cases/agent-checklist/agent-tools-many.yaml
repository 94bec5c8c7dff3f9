- title: Six tools
  files:
    .claude/agents/reviewer.md: |
      ---
      name: reviewer
      description: Reviews SQL migrations. Use when a schema changes.
      tools: Read, Grep, Glob, Edit, WebFetch, WebSearch
      ---

      Review the migration and list its risks.
  repair:
    .claude/agents/reviewer.md:
      replace: ', WebFetch, WebSearch'
      with: ''
  at: .claude/agents/reviewer.md:4
  effect: The agent gets all six.

- title: Edit, Write and Bash
  files:
    .claude/agents/reviewer.md: |
      ---
      name: reviewer
      description: Reviews SQL migrations. Use when a schema changes.
      tools: Edit, Write, Bash
      ---

      Review the migration and list its risks.
  repair:
    .claude/agents/reviewer.md:
      replace: 'Write, '
      with: ''
  at: .claude/agents/reviewer.md:4
  effect: The agent can change and run anything.

- title: Five tools
  files:
    .claude/agents/reviewer.md: |
      ---
      name: reviewer
      description: Reviews SQL migrations. Use when a schema changes.
      tools: Read, Grep, Glob, Edit, Write
      ---

      Review the migration and list its risks.
  effect: It works.
