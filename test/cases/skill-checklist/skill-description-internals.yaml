- title: Script in the description
  files:
    .claude/skills/pdf-forms/SKILL.md: |
      ---
      name: pdf-forms
      description: Fills PDF forms with fill.py. Use when a form needs filling.
      ---
      # PDF forms

      Fill the fields with `pdftk`.
  repair:
    .claude/skills/pdf-forms/SKILL.md:
      replace: ' with fill.py'
      with: ''
  at: .claude/skills/pdf-forms/SKILL.md:3
  effect: Claude learns of the script before it has read how to use it.

- title: Slash command and a bundled JavaScript file
  files:
    .claude/skills/pdf-forms/SKILL.md: |
      ---
      name: pdf-forms
      description: Fills PDF forms through fill.js. Use after /forms:scan.
      ---
      # PDF forms

      Fill the fields with `pdftk`.
    .claude/skills/pdf-forms/fill.js: |
      export {};
  repair:
    .claude/skills/pdf-forms/SKILL.md: |
      ---
      name: pdf-forms
      description: Fills PDF forms. Use when a form needs filling.
      ---
      # PDF forms

      Fill the fields with `pdftk`.
  at: [.claude/skills/pdf-forms/SKILL.md:3, .claude/skills/pdf-forms/SKILL.md:3]
  effect: Both are named in the listing.

- title: Products, routes and paths
  files:
    .claude/skills/pdf-forms/SKILL.md: |
      ---
      name: pdf-forms
      description: Fills PDF/A forms in Node.js and/or pdf.js. Use for GET /forms, the /health endpoint, /tmp, /srv/forms or vite.config.ts.
      ---
      # PDF forms

      Fill the fields with `pdftk`.
  effect: The skill works as written.
