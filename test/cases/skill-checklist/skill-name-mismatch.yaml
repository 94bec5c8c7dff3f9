- title: Name that is not the folder
  files:
    .claude/skills/pdf-forms/SKILL.md: |
      ---
      name: form-filler
      description: Fills PDF forms. Use when a form needs filling.
      ---
      # PDF forms

      Fill the fields with `pdftk`.
  repair:
    .claude/skills/pdf-forms/SKILL.md:
      replace: form-filler
      with: pdf-forms
  at: .claude/skills/pdf-forms/SKILL.md:2
  effect: The skill has two names.

- title: No name to compare
  files:
    .claude/skills/pdf-forms/SKILL.md: |
      ---
      description: Fills PDF forms. Use when a form needs filling.
      ---
      # PDF forms

      Fill the fields with `pdftk`.
  effect: The skill works as written.
