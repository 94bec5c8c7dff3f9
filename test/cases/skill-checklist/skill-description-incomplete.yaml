- title: What without when
  files:
    .claude/skills/pdf-forms/SKILL.md: |
      ---
      name: pdf-forms
      description: Fills PDF forms.
      ---
      # PDF forms

      Fill the fields with `pdftk`.
  repair:
    .claude/skills/pdf-forms/SKILL.md:
      replace: |
        forms.
      with: |
        forms. Use when a form needs filling.
  at: .claude/skills/pdf-forms/SKILL.md:3
  effect: Claude must guess when the skill is wanted.

- title: Neither
  files:
    .claude/skills/pdf-forms/SKILL.md: |
      ---
      name: pdf-forms
      description: Forms
      ---
      # PDF forms

      Fill the fields with `pdftk`.
  repair:
    .claude/skills/pdf-forms/SKILL.md: |
      ---
      name: pdf-forms
      description: Fills PDF forms. Use when a form needs filling.
      ---
      # PDF forms

      Fill the fields with `pdftk`.
  at: .claude/skills/pdf-forms/SKILL.md:3
  effect: Claude knows next to nothing of it.

- title: When in when_to_use
  files:
    .claude/skills/pdf-forms/SKILL.md: |
      ---
      name: pdf-forms
      description: Fills PDF forms.
      when_to_use: A blank form is attached.
      ---
      # PDF forms

      Fill the fields with `pdftk`.
  effect: The skill works as written.

- title: Invoked only by the user
  files:
    .claude/skills/pdf-forms/SKILL.md: |
      ---
      name: pdf-forms
      description: Fills PDF forms.
      disable-model-invocation: true
      ---
      # PDF forms

      Fill the fields with `pdftk`.
  effect: The skill works as written.
