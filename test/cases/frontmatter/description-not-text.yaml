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

- title: Brackets at the start of a longer description
  files:
    .claude/skills/notes/SKILL.md: |
      ---
      description: [beta] Drafts release notes. Use before a release.
      ---
      Group the changes by area.
  effect: The retry reads it as text.
  probe:
    works: { sent: Use before a release }

- title: Form for new agents with blanks in brackets
  files:
    .claude/agents/_template.md: |
      ---
      name: new-agent
      description: [what it does]
      tools: [tool1, tool2]
      ---
      You do one job.
    .claude/agents/reviewer.md: |
      ---
      name: reviewer
      description: Reviews a change. Use after code is written.
      ---
      You review code and report problems.
  effect: The form is not meant to load.
  probe:
    works: { init: agents, has: reviewer }
