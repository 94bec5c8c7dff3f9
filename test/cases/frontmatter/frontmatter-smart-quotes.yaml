- title: Agent name in curly quotes
  files:
    .claude/agents/reviewer.md: |
      ---
      name: “reviewer”
      description: Reviews a change. Use after code is written.
      ---
      You review code and report problems.
  repair:
    .claude/agents/reviewer.md:
      replace: “reviewer”
      with: reviewer
  at: .claude/agents/reviewer.md:2
  effect: The quotes become part of the name.
  probe:
    works: { init: agents, has: reviewer }

- title: Model in curly quotes
  files:
    .claude/skills/notes/SKILL.md: |
      ---
      description: Drafts release notes. Use before a release.
      model: “haiku”
      ---
      Write the notes in the past tense.
  repair:
    .claude/skills/notes/SKILL.md:
      replace: “haiku”
      with: haiku
  at: .claude/skills/notes/SKILL.md:3
  effect: The quotes are sent as part of the model id.

- title: Description in curly quotes
  files:
    .claude/skills/notes/SKILL.md: |
      ---
      description: “Drafts release notes.”
      ---
      Write the notes in the past tense.
  effect: The quotes stay in the text and do no harm.

- title: Color in curly quotes
  files:
    .claude/agents/reviewer.md: |
      ---
      name: reviewer
      description: Reviews a change. Use after code is written.
      color: “blue”
      ---
      You review code and report problems.
  effect: The agent loads and works.
  probe:
    works: { init: agents, has: reviewer }
