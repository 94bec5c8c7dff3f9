- title: Paragraph in both files
  files:
    .claude/skills/pdf-forms/SKILL.md: |
      ---
      name: pdf-forms
      description: Fills PDF forms. Use when a form needs filling.
      ---
      See references/fields.md.

      Flatten the form only after every field is filled, since a flattened form cannot be edited again.
    .claude/skills/pdf-forms/references/fields.md: |
      # Fields

      Flatten the form only after every field is filled, since a flattened form cannot be edited again.
  repair:
    .claude/skills/pdf-forms/references/fields.md: |
      # Fields

      A checkbox takes "Yes" or "Off".
  at: .claude/skills/pdf-forms/SKILL.md:7
  effect: Claude reads the paragraph twice.

- title: Code block under another fence, and a paragraph wrapped anew
  files:
    .claude/skills/pdf-forms/SKILL.md: |
      ---
      name: pdf-forms
      description: Fills PDF forms. Use when a form needs filling.
      ---
      ```sh
      pdftk form.pdf dump_data_fields > fields.txt

      pdftk form.pdf fill_form data.fdf output filled.pdf
      ```

      Flatten the form only after every field is filled, since a flattened form cannot be edited again.
    .claude/skills/pdf-forms/references/fields.md:
      text: |
        ~~~bash
        pdftk form.pdf dump_data_fields > fields.txt

        pdftk form.pdf fill_form data.fdf output filled.pdf
        ~~~
        Flatten the form only after every field is filled,
        since a flattened form cannot be edited again.
      crlf: true
  repair:
    .claude/skills/pdf-forms/references/fields.md: |
      Fields have types.
  at: [.claude/skills/pdf-forms/SKILL.md:5, .claude/skills/pdf-forms/SKILL.md:11]
  effect: Claude reads both twice.

- title: A short command, and a template to copy
  files:
    .claude/skills/pdf-forms/SKILL.md: |
      ---
      name: pdf-forms
      description: Fills PDF forms. Use when a form needs filling.
      ---
      ```sh
      pdftk --version
      ```

      Flatten the form only after every field is filled, since a flattened form cannot be edited again.
    .claude/skills/pdf-forms/references/fields.md: |
      ```sh
      pdftk --version
      ```
    .claude/skills/pdf-forms/assets/letter.md: |
      Flatten the form only after every field is filled, since a flattened form cannot be edited again.
  effect: The skill works as written.
