- title: Skill saved as Latin-1
  files:
    .claude/skills/notes/SKILL.md:
      text: |
        ---
        description: Rédige les notes de version.
        ---
        Write the notes in the past tense.
      encoding: latin-1
  repair:
    .claude/skills/notes/SKILL.md:
      encoding: utf-8
  at: .claude/skills/notes/SKILL.md:2
  effect: The accented letter is replaced.
