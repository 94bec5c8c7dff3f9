- title: One of two folders is gone
  files:
    .claude/rules/api.md: |
      ---
      paths:
        - "src/api/**"
        - "src/routes/**"
      ---

      Validate every request body.
    src/api/users.ts: &code |
      export {};
    src/pages/home.ts: *code
  repair:
    .claude/rules/api.md: { replace: src/routes, with: src/pages }
  at: .claude/rules/api.md:4
  effect: The rule does not load for the files that moved.

- title: Spare alternatives, kinds of file and exclusions
  files:
    .claude/rules/api.md: |
      ---
      paths:
        - "src/{api,routes}/*.{ts,tsx}"
        - "**/*.graphql"
        - "!src/api/legacy.ts"
      ---

      Validate every request body.
    src/api/users.ts: *code
  effect: The rule loads for all that it names.
