- title: maxTurns as a word
  files:
    .claude/agents/reviewer.md: |
      ---
      name: reviewer
      description: Reviews a change. Use after code is written.
      maxTurns: ten
      ---
      You review code and report problems.
  repair:
    .claude/agents/reviewer.md:
      replace: 'maxTurns: ten'
      with: 'maxTurns: 10'
  at: .claude/agents/reviewer.md:4
  effect: The agent has no turn limit.

- title: Empty user-invocable
  files:
    .claude/skills/notes/SKILL.md: |
      ---
      description: Drafts release notes. Use before a release.
      user-invocable:
      ---
      Write the notes in the past tense.
  repair:
    .claude/skills/notes/SKILL.md:
      replace: "user-invocable:\n"
      with: ''
  at: .claude/skills/notes/SKILL.md:3
  effect: The skill is hidden from the user.

- title: 'shell: zsh'
  files:
    .claude/skills/notes/SKILL.md: |
      ---
      description: Drafts release notes. Use before a release.
      shell: zsh
      ---
      Write the notes in the past tense.
  repair:
    .claude/skills/notes/SKILL.md:
      replace: zsh
      with: bash
  at: .claude/skills/notes/SKILL.md:3
  effect: Inline commands run in bash.
