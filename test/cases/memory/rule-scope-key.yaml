- title: Rule scoped with globs instead of paths
  files:
    web/App.tsx: |
      export const App = () => null;
    server/main.go: |
      package main
    .claude/rules/components.md: |
      ---
      globs: "web/**/*.tsx"
      ---

      # Components

      Write components as plain functions.
  repair:
    .claude/rules/components.md:
      replace: 'globs: "web/**/*.tsx"'
      with: 'paths: "web/**/*.tsx"'
  at: .claude/rules/components.md:2
  effect: The key is ignored and the rule is loaded in every session.
  probe:
    turns:
      - tool: Read
        input: { file_path: '{{project}}/server/main.go' }
    works:
      - { sent: '"type":"tool_result"' }
      - { notSent: Write components as plain functions }

- title: Rule scoped with globs, as a bug thread advised
  files:
    .claude/rules/migrations.md: |
      ---
      globs:
        - "db/migrations/**/*.sql"
      ---

      # Migrations

      Every migration needs a matching rollback file.
    db/migrations/001_users.sql: |
      CREATE TABLE users (id integer);
  repair:
    .claude/rules/migrations.md:
      replace: 'globs:'
      with: 'paths:'
  at: .claude/rules/migrations.md:2
  effect: The key is ignored and the rule is loaded in every session.
  probe:
    works: { notSent: matching rollback file }

- title: Copilot's key
  files:
    .claude/rules/tests.md: |
      ---
      applyTo: "test/**"
      ---

      Freeze the clock in every test.
  repair:
    .claude/rules/tests.md:
      replace: applyTo
      with: paths
  at: .claude/rules/tests.md:2
  effect: The rule loads in every session.

- title: Key with a capital
  files:
    .claude/rules/tests.md: |
      ---
      Paths: "test/**"
      ---

      Freeze the clock in every test.
  repair:
    .claude/rules/tests.md:
      replace: Paths
      with: paths
  at: .claude/rules/tests.md:2
  effect: The rule loads in every session.

- title: Vague key that holds a glob
  files:
    .claude/rules/tests.md: |
      ---
      files: "test/**"
      ---

      Freeze the clock in every test.
  repair:
    .claude/rules/tests.md:
      replace: files
      with: paths
  at: .claude/rules/tests.md:2
  effect: The rule loads in every session.

- title: Cursor's key beside paths
  files:
    .claude/rules/tests.md: |
      ---
      globs: "test/**"
      paths: "test/**"
      ---

      Freeze the clock in every test.
  effect: Each tool reads its own key.

- title: Rule that Cursor always applies too
  files:
    .claude/rules/tests.md: |
      ---
      globs: "test/**"
      alwaysApply: true
      ---

      Freeze the clock in every test.
    .claude/rules/all.md: |
      ---
      applyTo: "**"
      scope: backend
      ---

      Freeze the clock in every test.
  effect: Both load in every session, as intended.

- title: Globs that match no file
  files:
    .claude/rules/tests.md: |
      ---
      globs: "spec/**"
      ---

      Freeze the clock in every test.
  repair:
    .claude/rules/tests.md: { replace: 'globs: "spec/**"', with: 'paths: "test/**"' }
  at: .claude/rules/tests.md:2
  effect: The rule loads in every session. With only the key renamed it would never load.

- title: Rule that Windsurf always applies too
  files:
    .claude/rules/tests.md: |
      ---
      trigger: always_on
      globs: "test/**"
      ---

      Freeze the clock in every test.
  effect: It loads in every session, as intended.
