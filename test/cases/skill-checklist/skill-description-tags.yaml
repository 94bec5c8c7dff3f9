- title: Example in tags
  files:
    .claude/skills/pdf-forms/SKILL.md: |
      ---
      name: pdf-forms
      description: Fills PDF forms. <example>Fill in my tax form</example>
      ---
      # PDF forms

      Fill the fields with `pdftk`.
  repair:
    .claude/skills/pdf-forms/SKILL.md:
      replace: '<example>Fill in my tax form</example>'
      with: Use for tax forms.
  at: .claude/skills/pdf-forms/SKILL.md:3
  effect: Claude Code lists it, but it cannot be uploaded.

- title: Comparisons and an arrow
  files:
    .claude/skills/pdf-forms/SKILL.md: |
      ---
      name: pdf-forms
      description: Fills PDF forms (data -> PDF). Use when a form has < 50 pages and > 2 fields.
      ---
      # PDF forms

      Fill the fields with `pdftk`.
  effect: The skill works as written.
