- title: Named after Claude
  files:
    .claude/skills/claude-forms/SKILL.md: |
      ---
      name: claude-forms
      description: Fills PDF forms. Use when a form needs filling.
      ---
      # PDF forms

      Fill the fields with `pdftk`.
  repair:
    .claude/skills/claude-forms/SKILL.md: null
    .claude/skills/pdf-forms/SKILL.md: |
      ---
      name: pdf-forms
      description: Fills PDF forms. Use when a form needs filling.
      ---
      # PDF forms

      Fill the fields with `pdftk`.
  at: .claude/skills/claude-forms/SKILL.md:2
  effect: Claude Code loads it, but it cannot be uploaded.

- title: Claude only in the description
  files:
    .claude/skills/pdf-forms/SKILL.md: |
      ---
      name: pdf-forms
      description: Lets Claude fill PDF forms. Use when a form needs filling.
      ---
      # PDF forms

      Fill the fields with `pdftk`.
  effect: The skill works as written.
