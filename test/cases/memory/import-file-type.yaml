- title: Import of an .mdx file
  files:
    CLAUDE.md: |
      # Design system

      @docs/buttons.mdx
    docs/buttons.mdx: |
      # Buttons

      Use one primary button for each screen.
  repair:
    CLAUDE.md:
      replace: '@docs/buttons.mdx'
      with: '@docs/buttons.md'
    docs/buttons.md:
      from: docs/buttons.mdx
  at: CLAUDE.md:3
  effect: The extension is not on the list of text types, so the import is skipped.
  probe:
    works: { sent: one primary button for each screen }

- title: Import of a Prisma schema
  files:
    CLAUDE.md: |
      @prisma/schema.prisma
    prisma/schema.prisma: |
      model User {}
  repair:
    CLAUDE.md: |
      Read prisma/schema.prisma before changing a query.
  at: CLAUDE.md:1
  effect: Nothing is imported.

- title: Files with no extension and source files
  files:
    CLAUDE.md: |
      @Makefile
      @.editorconfig
      @src/clock.ts
    Makefile: |
      all:
    .editorconfig: |
      root = true
    src/clock.ts: |
      // Freeze the clock in every test.
  effect: All three load.

- title: Skipped type that is named without an at sign, or in backticks
  files:
    CLAUDE.md: |
      Read prisma/schema.prisma first. The logo is `@assets/logo.svg`.
    prisma/schema.prisma: |
      model User {}
    assets/logo.svg: |
      <svg/>
  effect: Neither is meant to load.
