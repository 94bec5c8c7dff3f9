- title: A step that needs the web
  files:
    .claude/agents/reviewer.md: |
      ---
      name: reviewer
      description: Reviews SQL migrations. Use when a schema changes.
      tools: Read, Grep
      ---

      Use WebFetch to read the release notes of the database.
  repair:
    .claude/agents/reviewer.md:
      replace: 'Grep'
      with: 'Grep, WebFetch'
  at: .claude/agents/reviewer.md:7
  effect: The agent is not offered WebFetch.

- title: A command to run without Bash
  files:
    .claude/agents/reviewer.md: |
      ---
      name: reviewer
      description: Reviews SQL migrations. Use when a schema changes.
      tools: Read, Grep
      ---

      First run `git diff`.
  repair:
    .claude/agents/reviewer.md:
      replace: 'Grep'
      with: 'Bash'
  at: .claude/agents/reviewer.md:7
  effect: The agent is not offered Bash.

- title: A tool that is disallowed
  files:
    .claude/agents/reviewer.md: |
      ---
      name: reviewer
      description: Reviews SQL migrations. Use when a schema changes.
      disallowedTools: Write
      ---

      Save the report with the Write tool.
  repair:
    .claude/agents/reviewer.md:
      replace: 'Save the report with the Write tool.'
      with: 'Return the report.'
  at: .claude/agents/reviewer.md:7
  effect: The agent is not offered Write.

- title: An MCP tool of another server
  files:
    .claude/agents/reviewer.md: |
      ---
      name: reviewer
      description: Reviews SQL migrations. Use when a schema changes.
      tools: mcp__docs
      ---

      Call mcp__docs__search, then call `mcp__db__query`.
  repair:
    .claude/agents/reviewer.md:
      replace: 'tools: mcp__docs'
      with: 'tools: mcp__docs, mcp__db__*'
  at: .claude/agents/reviewer.md:7
  effect: The agent is not offered the tool.

- title: Tools that are forbidden, optional, replaced or only words
  files:
    .claude/agents/reviewer.md: |
      ---
      name: reviewer
      description: Reviews SQL migrations. Use when a schema changes.
      tools: Read, Bash, Task
      ---

      Never use the Edit tool. Use WebSearch if available.
      Use Grep. Use the Agent tool. Use Write-Ahead Logging.
      The user can use WebFetch.
  effect: It works.
