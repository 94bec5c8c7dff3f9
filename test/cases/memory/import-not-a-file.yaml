- title: Import of a folder
  files:
    CLAUDE.md: |
      @docs/
    docs/testing.md: |
      Freeze the clock in every test.
  repair:
    CLAUDE.md: |
      @docs/testing.md
  at: CLAUDE.md:1
  effect: Nothing is imported.
  probe:
    works: { sent: Freeze the clock }

- title: Import of a pattern
  files:
    CLAUDE.md: |
      @docs/*.md
    docs/testing.md: |
      Freeze the clock in every test.
  repair:
    CLAUDE.md: |
      @docs/testing.md
  at: CLAUDE.md:1
  effect: Nothing is imported.

- title: Team that is named like a folder
  files:
    CLAUDE.md: |
      Ask @docs before publishing.
    docs/testing.md: |
      Freeze the clock in every test.
  effect: It stays plain text.

- title: List that says where the code is
  files:
    CLAUDE.md: |
      The main folders:

      - @src/billing/
    src/billing/invoice.ts: |
      export {};
  also: [import-not-a-file]
  effect: Claude sees the path, which is all that it needs.
