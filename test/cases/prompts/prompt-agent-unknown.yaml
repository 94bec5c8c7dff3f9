- title: Plugin's own agent without its prefix
  root: plugin
  files:
    commands/notes.md: |
      ---
      description: Draft release notes
      ---

      Call the Agent tool with subagent_type: "reviewer".
    agents/reviewer.md: |
      ---
      name: reviewer
      description: Reviews a change for bugs. Use after code is written.
      tools: Read
      ---

      Review the change.
    .claude-plugin/plugin.json: |
      {
        "name": "notes",
        "version": "1.0.0",
        "description": "Team notes",
        "author": { "name": "Example Team" }
      }
  repair:
    commands/notes.md:
      replace: '"reviewer"'
      with: '"notes:reviewer"'
  at: commands/notes.md:5
  effect: The Agent call fails.

- title: Agent that was renamed
  files:
    .claude/commands/notes.md: |
      ---
      description: Draft release notes
      ---

      Call the Agent tool with subagent_type="code-checker".
    .claude/agents/reviewer.md: |
      ---
      name: reviewer
      description: Reviews a change for bugs. Use after code is written.
      tools: Read
      ---

      Review the change.
  repair:
    .claude/commands/notes.md:
      replace: code-checker
      with: reviewer
  at: .claude/commands/notes.md:5
  effect: The Agent call fails.

- title: Built-in agent, and one of another plugin
  files:
    .claude/commands/notes.md: |
      ---
      description: Draft release notes
      ---

      Use subagent_type: "Explore", then subagent_type: "toolkit:reviewer".
  effect: Both may resolve.

- title: A property of a variable, and a name that is warned against
  files:
    .claude/commands/dispatch.md: |
      ---
      description: Hand out the open tickets
      ---

      For each ticket, start an agent with `subagent_type: ticket.owner`.
      Never use `subagent_type="triage"`, which was removed.
  effect: Neither is a name that the model is asked to use.
