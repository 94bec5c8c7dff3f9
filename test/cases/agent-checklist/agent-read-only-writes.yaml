- title: A read-only agent with Edit
  files:
    .claude/agents/reviewer.md: |
      ---
      name: reviewer
      description: Reviews SQL migrations. Use when a schema changes.
      tools: Read, Edit
      ---

      You are read-only. List the risks of the migration.
  repair:
    .claude/agents/reviewer.md:
      replace: ', Edit'
      with: ''
  at: .claude/agents/reviewer.md:7
  effect: The agent can edit files.

- title: A read-only agent that inherits every tool
  files:
    .claude/agents/reviewer.md: |
      ---
      name: reviewer
      description: Read-only review of migrations. Use when a schema changes.
      ---

      Review the migration and list its risks.
  repair:
    .claude/agents/reviewer.md:
      replace: "changes.\n"
      with: "changes.\ndisallowedTools: Write, Edit\n"
  at: .claude/agents/reviewer.md:3
  effect: The agent can write files.

- title: A promise not to modify files
  files:
    .claude/agents/reviewer.md: |
      ---
      name: reviewer
      description: Reviews SQL migrations. Use when a schema changes.
      tools: Read, Write
      ---

      List the risks. Never create or modify files.
  repair:
    .claude/agents/reviewer.md:
      replace: ', Write'
      with: ''
  at: .claude/agents/reviewer.md:7
  effect: The agent can write files.

- title: Other things that are read-only
  files:
    .claude/agents/reviewer.md: |
      ---
      name: reviewer
      description: Sets up read-only replicas. Use when reads are slow.
      tools: Read, Edit
      ---

      Use a read-only replica. Do not modify files outside db/.
  effect: It works.

- title: Bash for looking
  files:
    .claude/agents/reviewer.md: |
      ---
      name: reviewer
      description: Reviews SQL migrations. Use when a schema changes.
      tools: Read, Bash
      ---

      You are a read-only reviewer. Run `git diff`.
  effect: It works.
