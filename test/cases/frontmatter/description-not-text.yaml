- title: Description in square brackets
  files:
    .claude/agents/reviewer.md: |
      ---
      name: reviewer
      description: [Reviews a change]
      ---
      You review code and report problems.
  repair:
    .claude/agents/reviewer.md:
      replace: '[Reviews a change]'
      with: Reviews a change
  at: .claude/agents/reviewer.md:3
  effect: The agent is not loaded.
  probe:
    works: { init: agents, has: reviewer }

- title: Indented description with a colon
  files:
    .claude/skills/notes/SKILL.md: |
      ---
      description:
        Use when: a release is due.
      ---
      Write the notes in the past tense.
  repair:
    .claude/skills/notes/SKILL.md:
      replace: 'description:'
      with: 'description: >'
  at: .claude/skills/notes/SKILL.md:3
  effect: It is read as a map, and counts as missing.

- title: Description as a list
  files:
    .claude/skills/notes/SKILL.md: |
      ---
      description:
      - Drafts release notes.
      ---
      Write the notes in the past tense.
  repair:
    .claude/skills/notes/SKILL.md:
      replace: "\n- "
      with: ' '
  at: .claude/skills/notes/SKILL.md:3
  effect: It counts as missing.
