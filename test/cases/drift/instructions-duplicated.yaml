- title: AGENTS.md pasted into CLAUDE.md
  files:
    CLAUDE.md: &text |
      # Conventions

      - Store every amount of money as whole cents, never as a float.
      - Freeze the clock in each test that depends on the date.
      - Write a new migration instead of editing one that has shipped.
      - Log through the shared logger, with the request id attached.
    AGENTS.md: *text
  repair:
    CLAUDE.md: '@AGENTS.md'
  at: CLAUDE.md:3
  effect: Each change has to be made twice.

- title: Copy with other wrapping and markers
  files:
    .claude/rules/style.md: *text
    .cursor/rules/style.mdc: |
      ---
      alwaysApply: true
      ---
      1. Store every amount of money as whole cents,
         never as a float.
      2. **Freeze the clock** in each test that depends on the date.
      3. Write a new migration instead of editing one that has shipped.
      4. Log through the shared logger, with the request id attached.
  repair:
    .cursor/rules/style.mdc: Follow .claude/rules/style.md.
  at: .claude/rules/style.md:3
  effect: Each change has to be made twice.

- title: Imported and pasted as well
  files:
    CLAUDE.md: |
      @AGENTS.md

      - Store every amount of money as whole cents, never as a float.
      - Freeze the clock in each test that depends on the date.
      - Write a new migration instead of editing one that has shipped.
      - Log through the shared logger, with the request id attached.
    AGENTS.md: *text
  repair:
    CLAUDE.md: '@AGENTS.md'
  at: CLAUDE.md:3
  effect: Claude is sent the text twice.

- title: Links to one file
  files:
    AGENTS.md: *text
    CLAUDE.md: { link: AGENTS.md }
    .windsurfrules: { link: AGENTS.md }
    .github/copilot-instructions.md: { link: ../CLAUDE.md }
  effect: There is one text.

- title: Generated copy
  files:
    CLAUDE.md: *text
    .cursorrules: |
      <!-- Generated from CLAUDE.md. -->

      - Store every amount of money as whole cents, never as a float.
      - Freeze the clock in each test that depends on the date.
      - Write a new migration instead of editing one that has shipped.
      - Log through the shared logger, with the request id attached.
  effect: A script keeps the two alike.

- title: One line in common
  files:
    CLAUDE.md: *text
    .cursorrules: |
      # Conventions

      - Freeze the clock in each test that depends on the date.
  effect: The files are not copies.
