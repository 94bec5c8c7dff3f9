- title: No quoted phrases
  files:
    .claude/skills/pdf-forms/SKILL.md: |
      ---
      name: pdf-forms
      description: Fills PDF forms. Use when a form needs filling.
      ---
      # PDF forms

      Fill the fields with `pdftk`.
  repair:
    .claude/skills/pdf-forms/SKILL.md:
      replace: a form needs filling
      with: the user says "fill this PDF", "flatten the form" or "list the fields"
  at: .claude/skills/pdf-forms/SKILL.md:3
  effect: Claude has no wording to match a request against.

- title: A repeat, and apostrophes
  files:
    .claude/skills/pdf-forms/SKILL.md: |
      ---
      name: pdf-forms
      description: Fills the user's and the clients' forms. Use for "fill a PDF", "Fill a PDF" or "list fields".
      ---
      # PDF forms

      Fill the fields with `pdftk`.
  repair:
    .claude/skills/pdf-forms/SKILL.md:
      replace: '"Fill a PDF"'
      with: '"sign a PDF"'
  at: .claude/skills/pdf-forms/SKILL.md:3
  effect: There are two different phrases.

- title: Other quotation marks, and when_to_use
  files:
    .claude/skills/pdf-forms/SKILL.md: |
      ---
      name: pdf-forms
      description: Fills PDF forms. Use for “fill this PDF” or 'what's in this form'.
      when_to_use: The user says «list the fields».
      ---
      # PDF forms

      Fill the fields with `pdftk`.
  effect: The skill works as written.

- title: Invoked only by the user
  files:
    .claude/skills/pdf-forms/SKILL.md: |
      ---
      name: pdf-forms
      description: Fills PDF forms. Use when a form needs filling.
      disable-model-invocation: true
      ---
      # PDF forms

      Fill the fields with `pdftk`.
  effect: The skill works as written.
