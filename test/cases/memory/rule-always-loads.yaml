- title: Paths as a map
  files:
    .claude/rules/tests.md: |
      ---
      paths:
        include: "test/**"
      ---

      Freeze the clock in every test.
  repair:
    .claude/rules/tests.md:
      replace: 'include:'
      with: '-'
  at: .claude/rules/tests.md:2
  effect: The rule loads in every session.

- title: Empty paths
  files:
    .claude/rules/tests.md: |
      ---
      paths: []
      ---

      Freeze the clock in every test.
  repair:
    .claude/rules/tests.md:
      replace: '[]'
      with: '["test/**"]'
  at: .claude/rules/tests.md:2
  effect: The rule loads in every session.

- title: Cursor's rule on request
  files:
    .claude/rules/tests.md: |
      ---
      alwaysApply: false
      ---

      Freeze the clock in every test.
  repair:
    .claude/rules/tests.md:
      replace: 'alwaysApply: false'
      with: 'paths: "test/**"'
  at: .claude/rules/tests.md:2
  effect: The rule loads in every session.

- title: Paths that name everything
  files:
    .claude/rules/tests.md: |
      ---
      paths: "**"
      ---

      Freeze the clock in every test.
  effect: It loads in every session, as intended.
