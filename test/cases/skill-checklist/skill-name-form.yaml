- title: Capitals and a space
  files:
    .claude/skills/pdf-forms/SKILL.md: |
      ---
      name: PDF Forms
      description: Fills PDF forms. Use when a form needs filling.
      ---
      # PDF forms

      Fill the fields with `pdftk`.
  repair:
    .claude/skills/pdf-forms/SKILL.md:
      replace: PDF Forms
      with: pdf-forms
  at: .claude/skills/pdf-forms/SKILL.md:2
  effect: Claude Code loads it, but the name is not portable.

- title: Doubled hyphen
  files:
    .claude/skills/pdf-forms/SKILL.md: |
      ---
      name: pdf--forms
      description: Fills PDF forms. Use when a form needs filling.
      ---
      # PDF forms

      Fill the fields with `pdftk`.
  repair:
    .claude/skills/pdf-forms/SKILL.md:
      replace: '--forms'
      with: '-forms'
  at: .claude/skills/pdf-forms/SKILL.md:2
  effect: The name is not portable.

- title: '65 characters, and then 64'
  files:
    .claude/skills/pdf-forms/SKILL.md: |
      ---
      name: ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffx
      description: Fills PDF forms. Use when a form needs filling.
      ---
      # PDF forms

      Fill the fields with `pdftk`.
  repair:
    .claude/skills/pdf-forms/SKILL.md:
      replace: fx
      with: f
  at: .claude/skills/pdf-forms/SKILL.md:2
  effect: The name is one character too long.
