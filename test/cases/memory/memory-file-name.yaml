- title: Instructions in claude.md
  files:
    claude.md: |
      # Storefront

      Run the linter before every commit.
  repair:
    CLAUDE.md:
      from: claude.md
  at: claude.md:1
  effect: On a case-sensitive file system the file is not loaded.
  probe:
    works: { sent: Run the linter before every commit }

- title: CLAUDE.local.md beside settings.local.json
  files:
    .claude/CLAUDE.local.md: |
      Freeze the clock in every test.
  repair:
    CLAUDE.local.md:
      from: .claude/CLAUDE.local.md
  at: .claude/CLAUDE.local.md:1
  effect: The file is not loaded.
  probe:
    works: { sent: Freeze the clock }

- title: Claude.md in the user's folder
  root: user
  files:
    Claude.md: |
      Freeze the clock in every test.
  repair:
    CLAUDE.md:
      from: Claude.md
  at: Claude.md:1
  effect: The file is not loaded.

- title: Extension in capitals
  files:
    .claude/CLAUDE.MD: |
      Freeze the clock in every test.
  repair:
    .claude/CLAUDE.md:
      from: .claude/CLAUDE.MD
  at: .claude/CLAUDE.MD:1
  effect: The file is not loaded.

- title: Local file in .claude that CLAUDE.md imports
  files:
    CLAUDE.md: |
      @.claude/CLAUDE.local.md
    .claude/CLAUDE.local.md: |
      Freeze the clock in every test.
  effect: It loads as an import.

- title: Lower-case file that AGENTS.md links to
  files:
    claude.md: |
      Freeze the clock in every test.
    AGENTS.md:
      link: claude.md
  effect: It loads through the link.

- title: Leftover copy of a file that loads
  files:
    CLAUDE.md: |
      Freeze the clock in every test.
    .claude/claude.md: |
      Freeze the clock in every test.
  effect: Nothing is lost.
  probe:
    works: { sent: Freeze the clock }
