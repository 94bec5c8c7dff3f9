- title: Exclusion from a whole folder
  files:
    .claude/rules/tests.md: |
      ---
      paths:
        - "test/**"
        - "!test/unit/**"
      ---

      Freeze the clock in every test.
    test/unit/clock.ts: |
      export {};
  repair:
    .claude/rules/tests.md: |
      ---
      paths:
        - "test/**/*.ts"
        - "!test/unit/**/*.ts"
      ---

      Freeze the clock in every test.
  at: .claude/rules/tests.md:4
  effect: The rule loads for the excluded files too.
  probe:
    turns:
      - tool: Read
        input: { file_path: '{{project}}/test/unit/clock.ts' }
    works:
      - { sent: '"type":"tool_result"' }
      - { notSent: Freeze the clock }

- title: Exclusion that comes first
  files:
    .claude/rules/tests.md: |
      ---
      paths:
        - "!**/*.test.ts"
        - "src/**/*.ts"
      ---

      Freeze the clock in every test.
  repair:
    .claude/rules/tests.md: |
      ---
      paths:
        - "src/**/*.ts"
        - "!**/*.test.ts"
      ---

      Freeze the clock in every test.
  at: .claude/rules/tests.md:3
  effect: The later pattern brings the files back.

- title: Exclusion of files from a pattern for files
  files:
    .claude/rules/tests.md: |
      ---
      paths: ["**/*.ts", "!**/*.d.ts"]
      ---

      Freeze the clock in every test.
  effect: The excluded files do not load the rule.
