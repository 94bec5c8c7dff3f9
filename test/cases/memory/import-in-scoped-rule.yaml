- title: Scoped rule that imports its text
  files:
    .claude/rules/tests.md: |
      ---
      paths: "test/**"
      ---

      @../../docs/testing.md
    docs/testing.md: |
      Freeze the clock in every test.
  repair:
    .claude/rules/tests.md:
      replace: '@../../docs/testing.md'
      with: Freeze the clock in every test.
  at: .claude/rules/tests.md:5
  effect: The imported file loads in every session.
  probe:
    works: { notSent: Freeze the clock }

- title: Imported file with paths of its own
  files:
    .claude/rules/tests.md: |
      ---
      paths: "test/**"
      ---

      @../../docs/testing.md
    docs/testing.md: |
      ---
      paths:
        - "test/**"
      ---

      Freeze the clock in every test.
  effect: It is held back too.

- title: File that CLAUDE.md imports as well
  files:
    .claude/rules/tests.md: |
      ---
      paths: "test/**"
      ---

      @../../docs/testing.md
    CLAUDE.md: |
      @docs/testing.md
    docs/testing.md: |
      Freeze the clock in every test.
  effect: It is meant to load at the start.
