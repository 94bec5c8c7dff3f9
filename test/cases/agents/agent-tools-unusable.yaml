- title: 'tools: all'
  files:
    .claude/agents/reviewer.md: |
      ---
      name: reviewer
      description: Reviews a change. Use after code is written.
      tools: all
      ---
      You review code and report problems.
  repair:
    .claude/agents/reviewer.md:
      replace: "tools: all\n"
      with: ''
  at: .claude/agents/reviewer.md:4
  effect: The agent refuses to start.
  probe:
    turns:
      - tool: Agent
        input:
          { description: Review, prompt: Start., subagent_type: reviewer, run_in_background: false }
    works: { sent: You review code }

- title: Tools as a map of switches
  files:
    .claude/agents/reviewer.md: |
      ---
      name: reviewer
      description: Reviews a change. Use after code is written.
      tools:
        write: true
        bash: false
      ---
      You review code and report problems.
  repair:
    .claude/agents/reviewer.md:
      replace: "\n  write: true\n  bash: false"
      with: ' Write'
  at: .claude/agents/reviewer.md:4
  effect: The agent gets no tools.
  probe:
    args: [--permission-mode, acceptEdits]
    turns:
      - tool: Agent
        input:
          { description: Review, prompt: Start., subagent_type: reviewer, run_in_background: false }
      - tool: Write
        input: { file_path: '{{project}}/out.txt', content: x }
    works: { exists: out.txt }

- title: Unquoted wildcard
  files:
    .claude/agents/reviewer.md: |
      ---
      name: reviewer
      description: Reviews a change. Use after code is written.
      tools: *
      ---
      You review code and report problems.
  effect: The agent has every tool.

- title: Only tools of an MCP server
  files:
    .claude/agents/reviewer.md: |
      ---
      name: reviewer
      description: Reviews a change. Use after code is written.
      tools: mcp__docs__search
      ---
      You review code and report problems.
  effect: The server may be configured elsewhere.
