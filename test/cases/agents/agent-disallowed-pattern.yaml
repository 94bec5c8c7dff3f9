- title: One command disallowed
  files:
    .claude/agents/reviewer.md: |
      ---
      name: reviewer
      description: Reviews a change. Use after code is written.
      disallowedTools: Bash(rm *)
      ---
      You review code and report problems.
  repair:
    .claude/agents/reviewer.md:
      replace: "disallowedTools: Bash(rm *)\n"
      with: ''
  at: .claude/agents/reviewer.md:4
  effect: The agent loses all of Bash.
  probe:
    args: [--permission-mode, acceptEdits]
    turns:
      - tool: Agent
        input:
          { description: Review, prompt: Start., subagent_type: reviewer, run_in_background: false }
      - tool: Bash
        input: { command: mkdir made }
    works: { exists: made }

- title: Pattern for a tool that the agent lacks
  files:
    .claude/agents/reviewer.md: |
      ---
      name: reviewer
      description: Reviews a change. Use after code is written.
      tools: Read
      disallowedTools: Bash(rm *)
      ---
      You review code and report problems.
  effect: Nothing more is removed.

- title: Pattern beside the whole tool
  files:
    .claude/agents/reviewer.md: |
      ---
      name: reviewer
      description: Reviews a change. Use after code is written.
      disallowedTools: Bash, Bash(rm *)
      ---
      You review code and report problems.
  effect: All of Bash is meant to go.
