- title: An agent without the team's prefix
  files:
    .claude/agents/reviewer.md: |
      ---
      name: reviewer
      description: Reviews SQL migrations. Use when a schema changes.
      tools: Read, Grep
      ---

      Review the migration and list its risks.
    .claude/claire.yaml: |
      audit:
        naming:
          agent: '^age-'
  repair:
    .claude/agents/reviewer.md:
      replace: 'name: reviewer'
      with: 'name: age-reviewer'
  at: .claude/agents/reviewer.md:2
  effect: The agent loads all the same.

- title: A plugin under the pattern of its repository
  files:
    plugins/kit/commands/notes.md: |
      Draft the notes.
    plugins/kit/.claude-plugin/plugin.json: |
      { "name": "kit" }
    .claude/claire.yaml: |
      audit:
        naming:
          command: '^cmd-'
  repair:
    plugins/kit/commands/cmd-notes.md:
      from: plugins/kit/commands/notes.md
  at: plugins/kit/commands/notes.md:1
  effect: The command loads all the same.

- title: The user's pattern, until the project sets its own
  files:
    .claude/agents/reviewer.md: |
      ---
      name: reviewer
      description: Reviews SQL migrations. Use when a schema changes.
      tools: Read, Grep
      ---

      Review the migration and list its risks.
    .claude/claire.yaml: |
      audit:
        naming:
          skill: '^ski-'
    ~/.claude/claire.yaml: |
      audit:
        naming:
          agent: '^age-'
  repair:
    .claude/claire.yaml:
      replace: "skill: '^ski-'"
      with: "agent: 'er$'"
  at: .claude/agents/reviewer.md:2
  effect: The agent loads all the same.

- title: A pattern that never finishes
  files:
    .claude/agents/aaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaa-b.md: |
      ---
      name: aaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaa-b
      description: Reviews SQL migrations. Use when a schema changes.
      tools: Read, Grep
      ---

      Review the migration and list its risks.
    .claude/claire.yaml: |
      audit:
        naming:
          agent: '^(a+)+$'
  repair:
    .claude/claire.yaml:
      replace: '(a+)+$'
      with: 'a+'
  at: .claude/agents/aaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaa-b.md:2
  effect: The agent loads all the same.
