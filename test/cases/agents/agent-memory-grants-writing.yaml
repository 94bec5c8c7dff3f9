- title: Read-only agent with a memory
  files:
    .claude/agents/reviewer.md: |
      ---
      name: reviewer
      description: Reviews a change. Use after code is written.
      tools: Read, Grep
      memory: project
      ---
      You review code and report problems.
  repair:
    .claude/agents/reviewer.md:
      replace: "memory: project\n"
      with: ''
  at: .claude/agents/reviewer.md:5
  effect: The agent gets Write and Edit.

- title: Memory with writing disallowed
  files:
    .claude/agents/reviewer.md: |
      ---
      name: reviewer
      description: Reviews a change. Use after code is written.
      tools: Read
      disallowedTools: Write, Edit
      memory: project
      ---
      You review code and report problems.
  effect: The tools are not added.

- title: Memory beside Bash
  files:
    .claude/agents/reviewer.md: |
      ---
      name: reviewer
      description: Reviews a change. Use after code is written.
      tools: Read, Bash
      memory: project
      ---
      You review code and report problems.
  also: [agent-memory-grants-writing]
  effect: The agent could change files anyway.

- title: Prompt that keeps notes in its memory
  files:
    .claude/agents/reviewer.md: |
      ---
      name: reviewer
      description: Reviews code. Use after a change.
      tools: Read, Grep
      memory: project
      ---

      Review the change, and note what recurs in your memory.
  also: [agent-memory-grants-writing]
  effect: It needs Write and Edit for its notes.
