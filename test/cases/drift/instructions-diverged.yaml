- title: Number that was changed in one copy
  files:
    CLAUDE.md: &text |
      - Store every amount of money as whole cents, never as a float.
      - Freeze the clock in each test that depends on the date.
      - Write a new migration instead of editing one that has shipped.
      - Log through the shared logger, with the request id attached.
      - Keep each line of code under 100 characters.
    .github/copilot-instructions.md: |
      - Store every amount of money as whole cents, never as a float.
      - Freeze the clock in each test that depends on the date.
      - Write a new migration instead of editing one that has shipped.
      - Log through the shared logger, with the request id attached.
      - Keep each line of code under 80 characters.
  repair:
    .github/copilot-instructions.md: { replace: '80', with: '100' }
  at: CLAUDE.md:5
  effect: Claude and Copilot follow different rules.

- title: Credential in the other copy
  files:
    CLAUDE.md: |
      - Store every amount of money as whole cents, never as a float.
      - Freeze the clock in each test that depends on the date.
      - Write a new migration instead of editing one that has shipped.
      - Log through the shared logger, with the request id attached.
      - Sign in to the staging registry with the token `from the vault` before you publish a package.
    .cursorrules: |
      - Store every amount of money as whole cents, never as a float.
      - Freeze the clock in each test that depends on the date.
      - Write a new migration instead of editing one that has shipped.
      - Log through the shared logger, with the request id attached.
      - Sign in to the staging registry with the token `ghp_{{random:36}}` before you publish a package.
  repair:
    .cursorrules: { link: CLAUDE.md }
  at: CLAUDE.md:5
  effect: The copies differ, and the message hides the token.

- title: Rewording and an addition
  files:
    CLAUDE.md: *text
    AGENTS.md: |
      - Store every amount of money as whole cents, never as a float.
      - Freeze the clock in each test that depends on the date.
      - Write a new migration instead of editing one that has shipped.
      - Log through the shared logger, with the request id attached.
      - Keep every line of code under 100 characters, in `src` too.
  effect: The copies agree.

- title: Line that names each tool's own folder
  files:
    CLAUDE.md: |
      - Store every amount of money as whole cents, never as a float.
      - Freeze the clock in each test that depends on the date.
      - Write a new migration instead of editing one that has shipped.
      - Log through the shared logger, with the request id attached.
      - Save each new rule as one short file in `.claude`.
    .cursorrules: |
      - Store every amount of money as whole cents, never as a float.
      - Freeze the clock in each test that depends on the date.
      - Write a new migration instead of editing one that has shipped.
      - Log through the shared logger, with the request id attached.
      - Save each new rule as one short file in `.cursor`.
  effect: Each is right for its tool.

- title: Similar lines in files that are not copies
  files:
    CLAUDE.md: *text
    .cursor/rules/python.mdc: |
      - Log through the shared logger, with the request id attached.
      - Keep each line of code under 79 characters.
  effect: The other rule is about something else.

- title: The only passage that was copied
  files:
    CLAUDE.md: |
      Every query that writes more than one row goes through the shared client, inside a transaction that times out after 5 seconds.
    .cursorrules: |
      Every query that writes more than one row goes through the shared client, inside a transaction that times out after 30 seconds.
  repair:
    .cursorrules: { replace: 30 seconds, with: 5 seconds }
  at: CLAUDE.md:1

- title: Command that one copy spells out further
  files:
    CLAUDE.md: |
      - Store every amount of money as whole cents, never as a float.
      - Freeze the clock in each test that depends on the date.
      - Write a new migration instead of editing one that has shipped.
      - Log through the shared logger, with the request id attached.
      - Look over your changes with `git diff` before you commit.
    .windsurfrules: |
      - Store every amount of money as whole cents, never as a float.
      - Freeze the clock in each test that depends on the date.
      - Write a new migration instead of editing one that has shipped.
      - Log through the shared logger, with the request id attached.
      - Look over your changes with `git diff --staged` before you commit.
  effect: Both are true.
