- title: Indented import
  files:
    CLAUDE.md: |
      # Guides

          @docs/testing.md
    docs/testing.md: |
      Freeze the clock in every test.
  repair:
    CLAUDE.md: |
      # Guides

      @docs/testing.md
  at: CLAUDE.md:3
  effect: Nothing is imported.

- title: Import in backticks
  files:
    CLAUDE.md: |
      Follow `@docs/testing.md`.
    docs/testing.md: |
      Freeze the clock in every test.
  repair:
    CLAUDE.md: |
      Follow @docs/testing.md.
  at: CLAUDE.md:1
  effect: Nothing is imported.

- title: Import in quotes
  files:
    CLAUDE.md: |
      Follow "@docs/testing.md" closely.
    docs/testing.md: |
      Freeze the clock in every test.
  repair:
    CLAUDE.md: |
      Follow @docs/testing.md closely.
  at: CLAUDE.md:1
  effect: Nothing is imported.

- title: Escaped at sign
  files:
    CLAUDE.md: |
      \@docs/testing.md
    docs/testing.md: |
      Freeze the clock in every test.
  repair:
    CLAUDE.md: |
      @docs/testing.md
  at: CLAUDE.md:1
  effect: Nothing is imported.

- title: Folder in a sentence
  files:
    CLAUDE.md: |
      The guides are in @docs/ and are short.
    docs/testing.md: |
      Freeze the clock in every test.
  repair:
    CLAUDE.md: |
      The guides are in docs/ and are short.
  at: CLAUDE.md:1
  effect: Nothing is imported.

- title: Source file that is gone
  files:
    CLAUDE.md: |
      Copy the style of @src/old.ts here.
    src/clock.ts: |
      export {};
  repair:
    CLAUDE.md: |
      Copy the style of @src/clock.ts here.
  at: CLAUDE.md:1
  effect: Nothing is imported.

- title: File of a package
  files:
    CLAUDE.md: |
      Read @acme/ui/README.md first.
    docs/testing.md: |
      Freeze the clock in every test.
  repair:
    CLAUDE.md: |
      Read the README of @acme/ui first.
  at: CLAUDE.md:1
  effect: Nothing is imported.

- title: Deliberate mention in backticks
  files:
    CLAUDE.md: |
      Read `@docs/testing.md` only when you write tests.
    docs/testing.md: |
      Freeze the clock in every test.
  effect: The file is named and not loaded, as intended.

- title: A table of further reading
  files:
    CLAUDE.md: |
      | Topic   | File                |
      | ------- | ------------------- |
      | Billing | `@docs/billing.md`  |
    docs/billing.md: Amounts are in cents.
  effect: The file is named but not loaded, as its author meant.

- title: Folder to write into, within a sentence
  files:
    CLAUDE.md: |
      Keep your plans in @./docs/plans/ from now on.
  also: [import-not-loaded]
  effect: No import was meant.
