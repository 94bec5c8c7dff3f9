- title: First and second person
  files:
    .claude/skills/pdf-forms/SKILL.md: |
      ---
      name: pdf-forms
      description: I can fill your PDF forms. Use when a form needs filling.
      ---
      # PDF forms

      Fill the fields with `pdftk`.
  repair:
    .claude/skills/pdf-forms/SKILL.md:
      replace: I can fill your
      with: Fills
  at: .claude/skills/pdf-forms/SKILL.md:3
  effect: The listing speaks in two voices.

- title: Pronouns in quotes, and other uses of I
  files:
    .claude/skills/pdf-forms/SKILL.md: |
      ---
      name: pdf-forms
      description: Fills Form I-9 and Schedule I forms without disk I/O. Use for "can you fill my form".
      ---
      # PDF forms

      Fill the fields with `pdftk`.
  effect: The skill works as written.
