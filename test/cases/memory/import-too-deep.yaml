- title: Chain of five imports
  files:
    CLAUDE.md: |
      # Platform

      @docs/handbook.md
    docs/handbook.md: |
      # Handbook

      More detail is in @engineering.md
    docs/engineering.md: |
      # Engineering

      More detail is in @backend.md
    docs/backend.md: |
      # Backend

      More detail is in @storage.md
    docs/storage.md: |
      # Storage

      More detail is in @naming.md
    docs/naming.md: |
      # Naming

      Name every table in the singular.
  repair:
    CLAUDE.md: |
      # Platform

      @docs/handbook.md
      @docs/naming.md
    docs/storage.md:
      replace: More detail is in @naming.md
      with: Table names have their own guide.
  at: docs/storage.md:3
  effect: Imports stop after four hops, so the last file is not loaded.
  probe:
    works: { sent: Name every table in the singular }

- title: Chain of four imports
  files:
    CLAUDE.md: |
      # Reports

      @docs/overview.md
    docs/overview.md: |
      # Overview

      More detail is in @exports.md
    docs/exports.md: |
      # Exports

      More detail is in @formats.md
    docs/formats.md: |
      # Formats

      More detail is in @dates.md
    docs/dates.md: |
      # Dates

      Write dates with the year first.
  effect: All four files are loaded.
  probe:
    works: { sent: Write dates with the year first }

- title: Cycle
  files:
    CLAUDE.md: |
      @a.md
    a.md: |
      @b.md
    b.md: |
      @a.md @CLAUDE.md
  effect: Each file loads once.
