- title: Skill that does not exist
  files:
    .claude/skills/notes/SKILL.md: |
      ---
      description: Drafts release notes. Use before a release.
      ---
      Write the notes in the past tense.
    .claude/agents/reviewer.md: |
      ---
      name: reviewer
      description: Reviews a change. Use after code is written.
      skills: style-guide
      ---
      You review code and report problems.
  repair:
    .claude/agents/reviewer.md:
      replace: style-guide
      with: notes
  at: .claude/agents/reviewer.md:4
  effect: The entry is skipped.

- title: Built-in skill and one of another plugin
  files:
    .claude/agents/reviewer.md: |
      ---
      name: reviewer
      description: Reviews a change. Use after code is written.
      skills: simplify, docs:style-guide
      ---
      You review code and report problems.
  effect: The first is preloaded, and the second where that plugin is installed.

- title: Abilities described in words
  files:
    .claude/agents/reviewer.md: |
      ---
      name: reviewer
      description: Reviews a change. Use after code is written.
      skills:
        - API design
        - Query tuning
      ---
      You review code and report problems.
  effect: The list is for people, and names no skill.
