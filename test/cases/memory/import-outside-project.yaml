- title: Import from the folder above the project
  files:
    CLAUDE.md: |
      @../testing.md
    ../testing.md: |
      Freeze the clock in every test.
  repair:
    CLAUDE.md: |
      @docs/testing.md
    docs/testing.md:
      from: ../testing.md
  at: CLAUDE.md:1
  effect: Without approval the file is not loaded.
  probe:
    works: { sent: Freeze the clock }

- title: Import from the home folder in a shared file
  files:
    CLAUDE.md: |
      @~/notes/testing.md
    docs/testing.md: |
      Freeze the clock in every test.
  repair:
    CLAUDE.md: |
      @docs/testing.md
  at: CLAUDE.md:1
  effect: Nothing is imported.

- title: Import from the home folder in a personal file
  files:
    CLAUDE.local.md: |
      @~/.claude/testing.md
  effect: It loads once its one user has approved it.

- title: Dotfiles repository that imports its own files
  files:
    .claude/CLAUDE.md: |
      @~/.claude/testing.md
    .claude/testing.md: |
      Freeze the clock in every test.
  effect: They load once they lie in the home folder.

- title: Dotfiles that are installed under ~/.config/claude
  files:
    claude/CLAUDE.md: '@~/.config/claude/style.md'
    claude/style.md: Prefer short functions.
  effect: Installed as the user's own file, it imports without a dialog.
