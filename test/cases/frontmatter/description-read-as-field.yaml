- title: Second line of a description with a colon
  files:
    .claude/skills/notes/SKILL.md: |
      ---
      description: Drafts release notes.
      Use when: a tag is pushed.
      ---
      Write the notes in the past tense.
  repair:
    .claude/skills/notes/SKILL.md:
      replace: "\nUse when:"
      with: ' Use when'
  at: .claude/skills/notes/SKILL.md:3
  effect: The line becomes a key that nothing reads.

- title: Example dialogue at the margin
  files:
    .claude/agents/reviewer.md: |
      ---
      name: reviewer
      description: Reviews a change. Use after code is written.
      Context: A parser was added.
      user: "Review it please"
      ---
      You review code and report problems.
  repair:
    .claude/agents/reviewer.md: |
      ---
      name: reviewer
      description: Reviews a change. Use after code is written.
      ---
      You review code and report problems.
  at: .claude/agents/reviewer.md:4
  effect: The description ends above it.
