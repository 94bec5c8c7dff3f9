- title: Programs listed as tools
  files:
    .claude/agents/reviewer.md: |
      ---
      name: reviewer
      description: Reviews a change. Use after code is written.
      tools: Read, git, docker
      ---
      You review code and report problems.
  repair:
    .claude/agents/reviewer.md:
      replace: git, docker
      with: Bash
  at: .claude/agents/reviewer.md:4
  effect: Both names are dropped.

- title: Agent limited to Glob and Grep, which the main session does not list
  files:
    .claude/agents/searcher.md: |
      ---
      name: searcher
      description: Searches the code for a phrase. Use for quick look-ups.
      tools: Glob, Grep
      ---

      You return matching paths and nothing else.
  effect: The agent receives both tools.
  probe:
    turns:
      - tool: Agent
        input:
          {
            description: Delegate the task,
            prompt: Start now.,
            subagent_type: searcher,
            run_in_background: false,
          }
    works:
      - { sent: '"name":"Glob"' }
      - { sent: '"name":"Grep"' }

- title: Tools of an MCP server
  files:
    .claude/agents/reviewer.md: |
      ---
      name: reviewer
      description: Reviews a change. Use after code is written.
      tools: Read, mcp__tracker, mcp__wiki__*
      ---
      You review code and report problems.
  effect: They resolve when the servers are there.

- title: Programs listed beside Bash
  files:
    .claude/agents/reviewer.md: |
      ---
      name: reviewer
      description: Reviews a change. Use after code is written.
      tools: Read, Bash, git, docker
      ---
      You review code and report problems.
  also: [agent-tool-unknown]
  effect: Bash runs them.

- title: Tool of an MCP server without its prefix, beside Bash
  files:
    .claude/agents/reviewer.md: |
      ---
      name: reviewer
      description: Reviews a change. Use after code is written.
      tools: Bash, search_docs
      ---
      You review code and report problems.
  repair:
    .claude/agents/reviewer.md: { replace: search_docs, with: mcp__docs__search_docs }
  at: .claude/agents/reviewer.md:4
  effect: The name is dropped.
