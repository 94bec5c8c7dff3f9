- title: Five operations
  files:
    .claude/skills/pdf-forms/SKILL.md: |
      ---
      name: pdf-forms
      description: Fills PDF forms. Use when a form needs filling.
      ---
      ## Operations

      - Fill: `forms fill`
      - Flatten: `forms flatten`
      - Merge: `forms merge`
      - Split: `forms split`
      - Sign: `forms sign`
  repair:
    .claude/skills/pdf-forms/SKILL.md:
      replace: '## Operations'
      with: "## Decision guide\n\nFill a blank form, and flatten or sign a filled one. Merge or split to change its pages.\n\n## Operations"
  at: .claude/skills/pdf-forms/SKILL.md:1
  effect: Claude must work out which one the request needs.

- title: Five sections that each run a command
  files:
    .claude/skills/pdf-forms/SKILL.md: |
      ---
      name: pdf-forms
      description: Fills PDF forms. Use when a form needs filling.
      ---
      ## When to use this skill

      For any PDF.

      ## Fill

      ```sh
      forms fill
      ```

      ## Flatten

      ```sh
      forms flatten
      ```

      ## Merge

      ```sh
      forms merge
      ```

      ## Split

      ```sh
      forms split
      ```

      ## Sign

      ```sh
      forms sign
      ```
  repair:
    .claude/skills/pdf-forms/SKILL.md:
      replace: For any PDF.
      with: "| Need | Section |\n| --- | --- |\n| Lock the fields | Flatten |"
  at: .claude/skills/pdf-forms/SKILL.md:1
  effect: Nothing leads from the need to the section.

- title: Five steps in order
  files:
    .claude/skills/pdf-forms/SKILL.md: |
      ---
      name: pdf-forms
      description: Fills PDF forms. Use when a form needs filling.
      ---
      ## Step 1: Fill

      ```sh
      forms fill
      ```

      ## Step 2: Flatten

      ```sh
      forms flatten
      ```

      ## Step 3: Merge

      ```sh
      forms merge
      ```

      ## Step 4: Split

      ```sh
      forms split
      ```

      ## Step 5: Sign

      ```sh
      forms sign
      ```
  effect: The skill works as written.

- title: Four operations, and headings in a sample
  files:
    .claude/skills/pdf-forms/SKILL.md: |
      ---
      name: pdf-forms
      description: Fills PDF forms. Use when a form needs filling.
      ---
      ## Operations

      - Fill: `forms fill`
      - Flatten: `forms flatten`
      - Merge: `forms merge`
      - Split: `forms split`

      ```markdown
      ### Sign
      - Stamp
      ```
  effect: The skill works as written.
