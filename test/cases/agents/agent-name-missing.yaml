- title: Project agent without a name
  files:
    .claude/agents/docs-editor.md: |
      ---
      description: Tightens the wording of documentation. Use after a guide is drafted.
      tools: Read, Edit
      ---

      You edit for clarity and keep the meaning unchanged.
  repair:
    .claude/agents/docs-editor.md: |
      ---
      name: docs-editor
      description: Tightens the wording of documentation. Use after a guide is drafted.
      tools: Read, Edit
      ---

      You edit for clarity and keep the meaning unchanged.
  at: .claude/agents/docs-editor.md:1
  effect: The file is taken for documentation and no agent is loaded.
  probe:
    works: { init: agents, has: docs-editor }

- title: Plugin agent without a name
  root: plugin
  files:
    .claude-plugin/plugin.json: |
      { "name": "kit", "version": "1.0.0", "description": "Team helpers" }
    agents/reviewer.md: |
      ---
      description: Reviews a change. Use after code is written.
      ---
      You review code and report problems.
  effect: It is named after its file.
