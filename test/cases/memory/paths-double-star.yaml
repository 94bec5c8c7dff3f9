- title: Two stars joined to an extension
  files:
    .claude/rules/tests.md: |
      ---
      paths: "test/**.ts"
      ---

      Freeze the clock in every test.
    test/unit/clock.ts: |
      export {};
  repair:
    .claude/rules/tests.md:
      replace: '**.ts'
      with: '**/*.ts'
  at: .claude/rules/tests.md:2
  effect: Files in subfolders do not match.

- title: Two stars with no folder before them
  files:
    .claude/rules/tests.md: |
      ---
      paths: "**.ts"
      ---

      Freeze the clock in every test.
  effect: A pattern without a slash matches at any depth.
