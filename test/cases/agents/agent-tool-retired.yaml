- title: Agent relies on the retired MultiEdit tool
  root: plugin
  files:
    .claude-plugin/plugin.json: |
      {
        "name": "tidy",
        "version": "1.0.0",
        "description": "Refactoring helpers",
        "author": { "name": "Example Team" }
      }
    agents/refactorer.md: |
      ---
      name: refactorer
      description: Applies mechanical refactorings. Use when the same edit is needed in many places.
      tools:
        - Read
        - MultiEdit
      ---

      You change the structure of code without changing what it does.
  repair:
    agents/refactorer.md:
      replace: '- MultiEdit'
      with: '- Edit'
  at: agents/refactorer.md:6
  effect: The name is dropped silently and the agent is left unable to edit.
  probe:
    args: [--permission-mode, acceptEdits]
    turns:
      - tool: Agent
        input:
          {
            description: Delegate the task,
            prompt: Start now.,
            subagent_type: tidy:refactorer,
            run_in_background: false,
          }
      - tool: Edit
        input: { file_path: '{{project}}/new.txt', old_string: '', new_string: "x\n" }
    works:
      - { sent: You change the structure of code }
      - { exists: new.txt }

- title: MultiEdit disallowed, but not Edit
  files:
    .claude/agents/reviewer.md: |
      ---
      name: reviewer
      description: Reviews a change. Use after code is written.
      disallowedTools: Write, MultiEdit
      ---
      You review code and report problems.
  repair:
    .claude/agents/reviewer.md:
      replace: MultiEdit
      with: Edit
  at: .claude/agents/reviewer.md:4
  effect: The agent can still edit.

- title: LS beside Bash
  files:
    .claude/agents/reviewer.md: |
      ---
      name: reviewer
      description: Reviews a change. Use after code is written.
      tools: Read, LS, Bash
      ---
      You review code and report problems.
  effect: Bash lists folders.

- title: MultiEdit beside Write
  files:
    .claude/agents/reviewer.md: |
      ---
      name: reviewer
      description: Reviews a change. Use after code is written.
      tools: Read, Write, MultiEdit
      ---
      You review code and report problems.
  also: [agent-tool-retired]
  effect: The agent can still change a file, by writing all of it.

- title: NotebookRead beside Read
  files:
    .claude/agents/reviewer.md: |
      ---
      name: reviewer
      description: Reviews a change. Use after code is written.
      tools: Read, NotebookRead
      ---
      You review code and report problems.
  effect: Read opens notebooks.
