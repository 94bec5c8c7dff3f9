- title: Alias with a version
  files:
    .claude/agents/reviewer.md: |
      ---
      name: reviewer
      description: Reviews a change. Use after code is written.
      model: sonnet-4.5
      ---
      You review code and report problems.
  repair:
    .claude/agents/reviewer.md:
      replace: sonnet-4.5
      with: sonnet
  at: .claude/agents/reviewer.md:4
  effect: The text goes to the API as the model id.
  probe:
    turns:
      - tool: Agent
        input:
          { description: Review, prompt: Start., subagent_type: reviewer, run_in_background: false }
    works: { sent: '"model":"claude-sonnet-' }

- title: 'model: default'
  files:
    .claude/commands/notes.md: |
      ---
      description: Drafts release notes. Use before a release.
      model: default
      ---
      Write the notes in the past tense.
  repair:
    .claude/commands/notes.md:
      replace: default
      with: inherit
  at: .claude/commands/notes.md:3
  effect: The text goes to the API as the model id.
  probe:
    prompt: /notes
    works: { sent: '"model":"claude-' }

- title: Typo in an alias
  root: plugin
  files:
    .claude-plugin/plugin.json: |
      { "name": "kit", "version": "1.0.0", "description": "Team helpers" }
    agents/reviewer.md: |
      ---
      name: reviewer
      description: Reviews a change. Use after code is written.
      model: sonet
      ---
      You review code and report problems.
  repair:
    agents/reviewer.md:
      replace: sonet
      with: sonnet
  at: agents/reviewer.md:4
  effect: The text goes to the API as the model id.

- title: Agent in a subfolder, named unlike its file, with the fable model alias
  files:
    .claude/agents/design/deep.md: |
      ---
      name: system-designer
      description: Weighs architecture options. Use for decisions that are hard to undo.
      model: fable
      effort: xhigh
      ---

      You compare at least two designs before recommending one.
  effect: The agent loads under its name field and the alias resolves.
  probe:
    turns:
      - tool: Agent
        input:
          {
            description: Delegate the task,
            prompt: Start now.,
            subagent_type: system-designer,
            run_in_background: false,
          }
    works: { sent: '"model":"claude-fable-' }

- title: Alias with a capital and a long context
  files:
    .claude/agents/reviewer.md: |
      ---
      name: reviewer
      description: Reviews a change. Use after code is written.
      model: Sonnet[1m]
      ---
      You review code and report problems.
  effect: It resolves.

- title: Model named auto behind a gateway
  files:
    .claude/settings.json: |
      { "env": { "ANTHROPIC_BASE_URL": "https://gateway.example.com" } }
    .claude/agents/reviewer.md: |
      ---
      name: reviewer
      description: Reviews a change. Use after code is written.
      model: auto
      ---
      You review code and report problems.
  also: [model-invalid]
  effect: The gateway may serve that name.
