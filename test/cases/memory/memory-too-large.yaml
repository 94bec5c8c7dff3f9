- title: CLAUDE.md of over 4 MiB
  files:
    CLAUDE.md:
      text: |
        Freeze the clock in every test.
      repeat: 140000
  repair:
    CLAUDE.md:
      repeat: 1
  at: CLAUDE.md:1
  effect: The whole file is skipped.
  probe:
    works: { sent: Freeze the clock }

- title: Long CLAUDE.md
  files:
    CLAUDE.md:
      text: |
        Freeze the clock in every test.
      repeat: 3000
  effect: All of it loads.

- title: Huge file that is named but not imported
  files:
    CLAUDE.md: Search docs/log.md for earlier decisions.
    docs/log.md:
      text: |
        Freeze the clock in every test.
      repeat: 140000
  effect: Claude searches it when it needs to.
