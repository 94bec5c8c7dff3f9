- title: Import in .claude/CLAUDE.md written from the project root
  files:
    docs/architecture.md: |
      # Architecture

      Handlers never call the database directly.
    .claude/CLAUDE.md: |
      # Gateway

      ## Architecture

      @docs/architecture.md
  repair:
    .claude/CLAUDE.md:
      replace: '@docs/architecture.md'
      with: '@../docs/architecture.md'
  at: .claude/CLAUDE.md:5
  effect: The path is resolved from the importing file, so nothing is imported.
  probe:
    works: { sent: Handlers never call the database directly }

- title: Leading slash for the root of the project
  files:
    CLAUDE.md: |
      @/docs/testing.md
    docs/testing.md: |
      Freeze the clock in every test.
  repair:
    CLAUDE.md: |
      @docs/testing.md
  at: CLAUDE.md:1
  effect: Nothing is imported.
  probe:
    works: { sent: Freeze the clock }

- title: Imported file that repeats its own folder
  files:
    CLAUDE.md: |
      @docs/index.md
    docs/index.md: |
      @docs/testing.md
    docs/testing.md: |
      Freeze the clock in every test.
  repair:
    docs/index.md: |
      @testing.md
  at: docs/index.md:1
  effect: Nothing is imported.

- title: Import in a rule
  files:
    .claude/rules/tests.md: |
      @docs/testing.md
    docs/testing.md: |
      Freeze the clock in every test.
  repair:
    .claude/rules/tests.md: |
      @../../docs/testing.md
  at: .claude/rules/tests.md:1
  effect: Nothing is imported.

- title: File in .claude named without its folder
  files:
    CLAUDE.md: |
      @testing.md
    .claude/testing.md: |
      Freeze the clock in every test.
  repair:
    CLAUDE.md: |
      @.claude/testing.md
  at: CLAUDE.md:1
  effect: Nothing is imported.

- title: Linked file whose imports count from its target
  files:
    .claude/CLAUDE.md:
      link: ../AGENTS.md
    AGENTS.md: |
      @docs/testing.md
    docs/testing.md: |
      Freeze the clock in every test.
  effect: The import loads.
  probe:
    works: { sent: Freeze the clock }

- title: Mention of a file that loads anyway
  files:
    CLAUDE.md: |
      Freeze the clock in every test.
    .claude/rules/tests.md: |
      This adds to @CLAUDE.md.
  effect: Nothing is lost.

- title: Pointer from the root in a scoped rule
  files:
    .claude/rules/tests.md: |
      ---
      paths: "**/*.ts"
      ---

      See @docs/testing.md for more.
    docs/testing.md: |
      Freeze the clock in every test.
  also: [import-wrong-base]
  effect: The file stays out of sessions that do not need it, and Claude can open it.
  probe:
    works: { notSent: Freeze the clock }
