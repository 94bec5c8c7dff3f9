- title: Fences of four dashes
  files:
    .claude/agents/reviewer.md: |
      ----
      name: reviewer
      description: Reviews a change. Use after code is written.
      ----
      You review code and report problems.
  repair:
    .claude/agents/reviewer.md: |
      ---
      name: reviewer
      description: Reviews a change. Use after code is written.
      ---
      You review code and report problems.
  at: .claude/agents/reviewer.md:1
  effect: The agent is not loaded.
  probe:
    works: { init: agents, has: reviewer }

- title: Long dashes from a word processor
  files:
    .claude/skills/notes/SKILL.md: |
      —
      description: Drafts release notes. Use before a release.
      —
      Write the notes in the past tense.
  repair:
    .claude/skills/notes/SKILL.md: |
      ---
      description: Drafts release notes. Use before a release.
      ---
      Write the notes in the past tense.
  at: .claude/skills/notes/SKILL.md:1
  effect: No field is read.

- title: TOML frontmatter
  files:
    .claude/agents/reviewer.md: |
      +++
      name = "reviewer"
      description = "Reviews a change."
      +++
      You review code and report problems.
  repair:
    .claude/agents/reviewer.md: |
      ---
      name: reviewer
      description: Reviews a change. Use after code is written.
      ---
      You review code and report problems.
  at: .claude/agents/reviewer.md:1
  effect: The agent is not loaded.

- title: No opening fence
  files:
    .claude/agents/reviewer.md: |
      name: reviewer
      description: Reviews a change. Use after code is written.
      ---
      You review code and report problems.
  repair:
    .claude/agents/reviewer.md: |
      ---
      name: reviewer
      description: Reviews a change. Use after code is written.
      ---
      You review code and report problems.
  at: .claude/agents/reviewer.md:1
  effect: The agent is not loaded.

- title: First field on the line of the fence
  files:
    .claude/agents/reviewer.md: |
      --- name: reviewer
      description: Reviews a change. Use after code is written.
      ---
      You review code and report problems.
  repair:
    .claude/agents/reviewer.md: |
      ---
      name: reviewer
      description: Reviews a change. Use after code is written.
      ---
      You review code and report problems.
  at: .claude/agents/reviewer.md:1
  effect: The agent is not loaded.

- title: Spaces after the fences
  files:
    .claude/agents/reviewer.md: |
      ---  
      name: reviewer
      description: Reviews a change. Use after code is written.
      ---  
      You review code and report problems.
  effect: They are ignored.

- title: Command that opens with a label
  files:
    .claude/commands/notes.md: |
      Task: draft the notes.
      Format: a list.
  effect: It is ordinary text.
