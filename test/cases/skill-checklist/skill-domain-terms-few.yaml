- title: Description that names nothing
  files:
    .claude/skills/pdf-forms/SKILL.md: |
      ---
      name: pdf-forms
      description: Helps with documents. Use when needed.
      ---
      # PDF forms

      Fill the fields with `pdftk`.
  repair:
    .claude/skills/pdf-forms/SKILL.md:
      replace: Helps with documents
      with: Fills PDF forms with pdftk
  at: .claude/skills/pdf-forms/SKILL.md:3
  effect: Claude cannot tell it from other skills.

- title: Other forms of the words
  files:
    .claude/skills/pdf-forms/SKILL.md: |
      ---
      name: pdf-forms
      description: Merging and rotation of pages. Use for scans.
      ---
      ## Merge

      ## Rotate

      Read each page, then save the page.
  effect: The skill works as written.

- title: Invoked only by the user
  files:
    .claude/skills/pdf-forms/SKILL.md: |
      ---
      name: pdf-forms
      description: Helps with documents.
      disable-model-invocation: true
      ---
      # PDF forms

      Fill the fields with `pdftk`.
  effect: The skill works as written.
