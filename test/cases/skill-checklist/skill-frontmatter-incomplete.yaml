- title: No name
  files:
    .claude/skills/pdf-forms/SKILL.md: |
      ---
      description: Fills PDF forms. Use when a form needs filling.
      ---
      # PDF forms

      Fill the fields with `pdftk`.
  repair:
    .claude/skills/pdf-forms/SKILL.md:
      replace: 'description:'
      with: "name: pdf-forms\ndescription:"
  at: .claude/skills/pdf-forms/SKILL.md:1
  effect: Claude Code names it after the folder; the portable format has no such fallback.

- title: No frontmatter
  files:
    .claude/skills/pdf-forms/SKILL.md: |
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
  at: .claude/skills/pdf-forms/SKILL.md:1
  also: [description-missing]
  effect: Both fields are missing.

- title: Both fields, with CRLF line ends
  files:
    .claude/skills/pdf-forms/SKILL.md:
      text: |
        ---
        name: pdf-forms
        description: Fills PDF forms. Use when a form needs filling.
        ---
        # PDF forms

        Fill the fields with `pdftk`.
      crlf: true
  effect: The skill works as written.
