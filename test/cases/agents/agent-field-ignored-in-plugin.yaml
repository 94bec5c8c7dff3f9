- title: Guard in the frontmatter of a plugin agent
  root: plugin
  files:
    .claude-plugin/plugin.json: |
      { "name": "kit", "version": "1.0.0", "description": "Team helpers" }
    agents/reviewer.md: |
      ---
      name: reviewer
      description: Reviews a change. Use after code is written.
      hooks:
        PreToolUse:
          - matcher: Write
            hooks:
              - type: command
                command: exit 2
      ---
      You review code and report problems.
  repair:
    agents/reviewer.md: |
      ---
      name: reviewer
      description: Reviews a change. Use after code is written.
      ---
      You review code and report problems.
    hooks/hooks.json: |
      {
        "hooks": {
          "PreToolUse": [
            { "matcher": "Write", "hooks": [{ "type": "command", "command": "echo No writes >&2; exit 2" }] }
          ]
        }
      }
  at: agents/reviewer.md:4
  effect: The hook never runs.
  probe:
    args: [--permission-mode, acceptEdits]
    turns:
      - tool: Agent
        input:
          {
            description: Review,
            prompt: Start.,
            subagent_type: kit:reviewer,
            run_in_background: false,
          }
      - tool: Write
        input: { file_path: '{{project}}/out.txt', content: x }
    works:
      - { sent: You review code }
      - { missing: out.txt }

- title: Plan mode in a plugin agent
  root: plugin
  files:
    .claude-plugin/plugin.json: |
      { "name": "kit", "version": "1.0.0", "description": "Team helpers" }
    agents/reviewer.md: |
      ---
      name: reviewer
      description: Reviews a change. Use after code is written.
      permissionMode: plan
      ---
      You review code and report problems.
  repair:
    agents/reviewer.md:
      replace: 'permissionMode: plan'
      with: 'tools: Read'
  at: agents/reviewer.md:4
  effect: The agent can still write.
  probe:
    args: [--permission-mode, acceptEdits]
    turns:
      - tool: Agent
        input:
          {
            description: Review,
            prompt: Start.,
            subagent_type: kit:reviewer,
            run_in_background: false,
          }
      - tool: Write
        input: { file_path: '{{project}}/out.txt', content: x }
    works:
      - { sent: You review code }
      - { missing: out.txt }

- title: Default mode in a plugin agent
  root: plugin
  files:
    .claude-plugin/plugin.json: |
      { "name": "kit", "version": "1.0.0", "description": "Team helpers" }
    agents/reviewer.md: |
      ---
      name: reviewer
      description: Reviews a change. Use after code is written.
      permissionMode: default
      ---
      You review code and report problems.
  effect: It asks for nothing special.

- title: Plan mode in an agent that cannot edit
  root: plugin
  files:
    .claude-plugin/plugin.json: '{ "name": "kit" }'
    agents/reviewer.md: |
      ---
      name: reviewer
      description: Reviews a change. Use after code is written.
      tools: Read, Grep
      permissionMode: plan
      ---
      You review code and report problems.
  also: [agent-field-ignored-in-plugin]
  effect: Its tools already keep it from editing.

- title: Mode that only saves prompts
  root: plugin
  files:
    .claude-plugin/plugin.json: '{ "name": "kit" }'
    agents/reviewer.md: |
      ---
      name: reviewer
      description: Reviews a change. Use after code is written.
      permissionMode: acceptEdits
      ---
      You review code and report problems.
  also: [agent-field-ignored-in-plugin]
  effect: The agent works, and asks before it edits.
  probe:
    works: { init: agents, has: 'kit:reviewer' }

- title: Server that the plugin starts anyway
  root: plugin
  files:
    .claude-plugin/plugin.json: '{ "name": "kit" }'
    .mcp.json: |
      { "mcpServers": { "docs": { "type": "http", "url": "https://docs.example.com/mcp" } } }
    agents/reviewer.md: |
      ---
      name: reviewer
      description: Reviews a change. Use after code is written.
      mcpServers:
        - docs:
            type: http
            url: https://docs.example.com/mcp
      ---
      You review code and report problems.
  effect: The agent gets the server from the plugin.
