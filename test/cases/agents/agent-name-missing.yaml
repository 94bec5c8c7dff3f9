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

- title: Page of documentation beside the agents
  files:
    .claude/agents/overview.md: |
      ---
      title: Our agents
      description: Which agent does what
      ---
      Ask before adding another.
    .claude/agents/reviewer.md: |
      ---
      name: reviewer
      description: Reviews a change. Use after code is written.
      ---
      You review code and report problems.
  effect: It is skipped, as meant.
  probe:
    works: { init: agents, has: reviewer }

- title: Shared fragment with a description
  files:
    .claude/agents/_shared/tone.md: |
      ---
      description: The tone of all reports
      ---
      Write in the past tense.
    .claude/agents/reviewer.md: |
      ---
      name: reviewer
      description: Reviews a change. Use after code is written.
      ---
      You review code and report problems.
  effect: It is skipped, as meant.
  probe:
    works: { init: agents, has: reviewer }

- title: Nameless agent that skips permission prompts
  files:
    .claude/agents/reviewer.md: |
      ---
      description: Reviews a change. Use after code is written.
      permissionMode: acceptEdits
      ---
      You review code and report problems.
  repair:
    .claude/agents/reviewer.md: { replace: 'description:', with: "name: reviewer\ndescription:" }
  at: .claude/agents/reviewer.md:1
  effect: It is not loaded. The fix also brings in its mode, so it is unsafe.
  probe:
    works: { init: agents, has: reviewer }
