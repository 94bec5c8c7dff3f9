- title: One character too many
  files:
    .claude/skills/pdf-forms/SKILL.md: |
      ---
      name: pdf-forms
      description: >-
        Fills PDF forms of every kind, field by field, and flattens them when the user is
        done. Fills PDF forms of every kind, field by field, and flattens them when the user
        is done. Fills PDF forms of every kind, field by field, and flattens them when the
        user is done. Fills PDF forms of every kind, field by field, and flattens them when
        the user is done. Fills PDF forms of every kind, field by field, and flattens them
        when the user is done. Fills PDF forms of every kind, field by field, and flattens
        them when the user is done. Fills PDF forms of every kind, field by field, and
        flattens them when the user is done. Fills PDF forms of every kind, field by field,
        and flattens them when the user is done. Fills PDF forms of every kind, field by
        field, and flattens them when the user is done. Fills PDF forms of every kind, field
        by field, and flattens them when the user is done. Fills PDF forms of every kind,
        field by field, and flattens them when the user is done. Fills PDF forms of every
        kind, field by field, and flat.!
      ---
      # PDF forms

      Fill the fields with `pdftk`.
  repair:
    .claude/skills/pdf-forms/SKILL.md:
      replace: '!'
      with: ''
  at: .claude/skills/pdf-forms/SKILL.md:3
  effect: Claude Code shows all of it, but it is over the portable limit.
