- title: Folder that was renamed
  files:
    .claude/rules/api.md: &rule |
      ---
      paths: "src/api/**/*.ts"
      ---

      Validate every request body.
    src/server/users.ts: &code |
      export {};
  repair:
    .claude/rules/api.md: { replace: src/api, with: src/server }
  at: .claude/rules/api.md:2
  effect: The rule is never loaded.

- title: Folder whose files changed language
  files:
    .claude/rules/api.md: *rule
    src/api/users.go: package api
  repair:
    .claude/rules/api.md: { replace: '*.ts', with: '*.go' }
  at: .claude/rules/api.md:2
  effect: The rule is never loaded.

- title: Project with no code yet
  files:
    .claude/rules/api.md: *rule
    README.md: A template.
  effect: The rule waits for its files.

- title: Folder in another letter case
  files:
    .claude/rules/api.md: *rule
    src/API/users.ts: *code
  effect: Patterns ignore case.

- title: Folder that git ignores
  files:
    .claude/rules/api.md: *rule
    .gitignore: src/api/
    src/main.ts: *code
  effect: The rule loads once the files are generated.

- title: Folder behind a link
  files:
    .claude/rules/api.md: *rule
    src/api: { link: ../../elsewhere }
    src/main.ts: *code
  effect: What lies behind the link is not known.

- title: Kind of file that the project lacks
  files:
    .claude/rules/go.md: |
      ---
      paths: ["**/*.go", "go.mod"]
      ---

      Wrap every error.
    src/main.ts: *code
  effect: The rule costs nothing until there is Go.

- title: Folder name that matches at any depth
  files:
    .claude/rules/api.md: |
      ---
      paths: "api/**"
      ---

      Validate every request body.
    services/api/users.ts: *code
  effect: Claude Code drops the final "/**", so the pattern is not tied to the root.

- title: Files of the set-up itself
  files:
    .claude/rules/rules.md: |
      ---
      paths: ".claude/rules/*.md"
      ---

      Keep each rule short.
    src/main.ts: *code
  effect: The rule loads.
