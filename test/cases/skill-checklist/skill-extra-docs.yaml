- title: README beside SKILL.md
  files:
    .claude/skills/pdf-forms/SKILL.md: |
      ---
      name: pdf-forms
      description: Fills PDF forms. Use when a form needs filling.
      ---
      # PDF forms

      Fill the fields with `pdftk`.
    .claude/skills/pdf-forms/README.md: |
      A skill for PDF forms.
  repair:
    .claude/skills/pdf-forms/README.md: null
  at: .claude/skills/pdf-forms/README.md:1
  effect: The README ships with the skill, and Claude is never sent to it.

- title: Each of several documents
  files:
    .claude/skills/pdf-forms/SKILL.md: |
      ---
      name: pdf-forms
      description: Fills PDF forms. Use when a form needs filling.
      ---
      # PDF forms

      Fill the fields with `pdftk`.
    .claude/skills/pdf-forms/CHANGELOG: |
      Notes.
    .claude/skills/pdf-forms/INSTALLATION_GUIDE.md: |
      Notes.
    .claude/skills/pdf-forms/QUICK_REFERENCE.md: |
      Notes.
    .claude/skills/pdf-forms/quickstart.txt: |
      Notes.
  repair:
    .claude/skills/pdf-forms/CHANGELOG: null
    .claude/skills/pdf-forms/INSTALLATION_GUIDE.md: null
    .claude/skills/pdf-forms/QUICK_REFERENCE.md: null
    .claude/skills/pdf-forms/quickstart.txt: null
  at:
    [
      .claude/skills/pdf-forms/CHANGELOG:1,
      .claude/skills/pdf-forms/INSTALLATION_GUIDE.md:1,
      .claude/skills/pdf-forms/QUICK_REFERENCE.md:1,
      .claude/skills/pdf-forms/quickstart.txt:1,
    ]
  effect: All of them ship with the skill.

- title: Scripts and references with similar names
  files:
    .claude/skills/pdf-forms/SKILL.md: |
      ---
      name: pdf-forms
      description: Fills PDF forms. Use when a form needs filling.
      ---
      # PDF forms

      Fill the fields with `pdftk`.
    .claude/skills/pdf-forms/install.sh: |
      echo ok
    .claude/skills/pdf-forms/quick_validate.py: |
      pass
    .claude/skills/pdf-forms/quickbooks.md: |
      Invoices.
    .claude/skills/pdf-forms/assets/starter/README.md: |
      A starter.
  effect: The skill works as written.

- title: README of a plugin that is one skill
  root: plugin
  files:
    .claude-plugin/plugin.json: |
      { "name": "pdf-forms" }
    SKILL.md: |
      ---
      name: pdf-forms
      description: Fills PDF forms. Use when a form needs filling.
      ---
      # PDF forms

      Fill the fields with `pdftk`.
    README.md: |
      A plugin.
  effect: The skill works as written.
