- title: CLAUDE.md with paths
  files:
    CLAUDE.md: |
      ---
      paths:
        - "test/**"
      ---

      Freeze the clock in every test.
  repair:
    .claude/rules/tests.md:
      from: CLAUDE.md
  at: CLAUDE.md:2
  effect: It loads in every session.
  probe:
    works: { notSent: Freeze the clock }

- title: The user's CLAUDE.md with paths
  root: user
  files:
    CLAUDE.md: |
      ---
      paths:
        - "test/**"
      ---

      Freeze the clock in every test.
  repair:
    rules/tests.md:
      from: CLAUDE.md
  at: CLAUDE.md:2
  effect: It loads in every session.

- title: Subfolder's CLAUDE.md whose paths name that folder
  files:
    test/CLAUDE.md: |
      ---
      paths:
        - "test/**"
      ---

      Freeze the clock in every test.
  effect: It loads once a file there is read.

- title: Paths that cover everything
  files:
    CLAUDE.md: |
      ---
      paths: "**/*"
      ---

      Freeze the clock in every test.
  effect: It loads in every session, as intended.
  probe:
    works: { sent: Freeze the clock }
