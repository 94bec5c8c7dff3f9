- title: Exactly 500 lines
  files:
    .claude/skills/pdf-forms/SKILL.md:
      text: |
        Fill the next field.
      repeat: 500
  repair:
    .claude/skills/pdf-forms/SKILL.md:
      repeat: 499
  at: .claude/skills/pdf-forms/SKILL.md:1
  also: [description-missing]
  effect: Every line is loaded with the skill.
