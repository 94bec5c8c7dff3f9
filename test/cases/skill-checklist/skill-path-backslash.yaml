- title: Bundled script
  files:
    .claude/skills/pdf-forms/SKILL.md: |
      ---
      name: pdf-forms
      description: Fills PDF forms. Use when a form needs filling.
      ---
      Run `python scripts\fill.py`.
    .claude/skills/pdf-forms/scripts/fill.py: |
      pass
  repair:
    .claude/skills/pdf-forms/SKILL.md:
      replace: "\\"
      with: '/'
  at: .claude/skills/pdf-forms/SKILL.md:5
  effect: Bash drops the backslash, and Python finds no such file.

- title: Paths of the project, in a reference
  files:
    .claude/skills/pdf-forms/SKILL.md: |
      ---
      name: pdf-forms
      description: Fills PDF forms. Use when a form needs filling.
      ---
      # PDF forms

      Fill the fields with `pdftk`.
    .claude/skills/pdf-forms/references/fields.md: |
      Read docs\forms\tax.pdf.
      Write to .\output\filled.
      Copy it to C:\Users\me\forms.
  repair:
    .claude/skills/pdf-forms/references/fields.md: |
      Read docs/forms/tax.pdf.
  at:
    [
      .claude/skills/pdf-forms/references/fields.md:1,
      .claude/skills/pdf-forms/references/fields.md:2,
      .claude/skills/pdf-forms/references/fields.md:3,
    ]
  effect: None of them is found on macOS or Linux.

- title: Escapes, patterns and namespaces
  files:
    .claude/skills/pdf-forms/SKILL.md: |
      ---
      name: pdf-forms
      description: Fills PDF forms. Use when a form needs filling.
      ---
      Read STYLE\_GUIDE.md and match `^form\d+\.pdf$` or `name\.txt`.

      ```php
      use Forms\Pdf\Filler;
      echo "Saved.\nresult.pdf";
      ```
  effect: The skill works as written.

- title: Paths that are meant for Windows
  files:
    .claude/skills/pdf-forms/SKILL.md: |
      ---
      name: pdf-forms
      description: Fills PDF forms. Use when a form needs filling.
      ---
      On Windows, forms lie in C:\Users\me\forms.
      The cache is %APPDATA%\pdftk\cache.db.

      ```powershell
      Get-Item .\forms\tax.pdf
      ```
  effect: The skill works as written.

- title: Path on a drive with a blank to fill in
  files:
    .claude/skills/pdf-forms/SKILL.md: |
      ---
      name: pdf-forms
      description: Fills PDF forms. Use when a form needs filling.
      ---
      Forms lie in `D:\Staff\{login}\forms`.
  effect: The skill works as written.
