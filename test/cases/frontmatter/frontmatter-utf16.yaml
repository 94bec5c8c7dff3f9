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

- title: UTF-8 with a byte-order mark
  files:
    .claude/agents/reviewer.md:
      {
        text: "---\nname: reviewer\ndescription: Reviews a change. Use after code is written.\n---\nYou review code and report problems.\n",
        bom: true,
      }
  effect: The mark is skipped.
  probe:
    works: { init: agents, has: reviewer }

- title: README saved as UTF-16 beside the agents
  files:
    .claude/agents/README.md: { text: "# Our agents\n", encoding: utf-16le, bom: true }
    .claude/agents/reviewer.md: |
      ---
      name: reviewer
      description: Reviews a change. Use after code is written.
      ---
      You review code and report problems.
  effect: It is not meant to load.
  probe:
    works: { init: agents, has: reviewer }
