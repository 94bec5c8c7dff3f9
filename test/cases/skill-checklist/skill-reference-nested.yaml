- title: Reference behind a reference
  files:
    .claude/skills/pdf-forms/SKILL.md: |
      ---
      name: pdf-forms
      description: Fills PDF forms. Use when a form needs filling.
      ---
      See references/fields.md.
    .claude/skills/pdf-forms/references/fields.md: |
      For checkboxes see [boxes](boxes.md).
    .claude/skills/pdf-forms/references/boxes.md: |
      A checkbox takes "Yes" or "Off".
  repair:
    .claude/skills/pdf-forms/SKILL.md:
      replace: fields.md
      with: fields.md and references/boxes.md
  at: .claude/skills/pdf-forms/references/fields.md:1
  effect: Claude is two steps away from the second file.

- title: A chain is reported whole
  files:
    .claude/skills/pdf-forms/SKILL.md: |
      ---
      name: pdf-forms
      description: Fills PDF forms. Use when a form needs filling.
      ---
      See references/fields.md.
    .claude/skills/pdf-forms/references/fields.md: |
      For checkboxes see [boxes](boxes.md).
    .claude/skills/pdf-forms/references/boxes.md: |
      See references/radio.md.
    .claude/skills/pdf-forms/references/radio.md: |
      Back to fields.md.
  repair:
    .claude/skills/pdf-forms/SKILL.md:
      replace: fields.md
      with: fields.md, references/boxes.md and references/radio.md
  at:
    [
      .claude/skills/pdf-forms/references/boxes.md:1,
      .claude/skills/pdf-forms/references/fields.md:1,
    ]
  effect: Two files lie deeper.
