- title: Agent saved as UTF-16
  files:
    .claude/agents/reviewer.md:
      text: |
        ---
        name: reviewer
        description: Reviews a change. Use after code is written.
        ---
        You review code and report problems.
      encoding: utf-16le
      bom: true
  repair:
    .claude/agents/reviewer.md:
      encoding: utf-8
      bom: false
  at: .claude/agents/reviewer.md:1
  effect: The agent is not loaded.
  probe:
    works: { init: agents, has: reviewer }
