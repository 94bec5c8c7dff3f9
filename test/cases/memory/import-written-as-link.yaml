- title: CLAUDE.md that only links to the instructions
  files:
    CLAUDE.md: |
      Follow [the guide](docs/testing.md).
    docs/testing.md: |
      Freeze the clock in every test.
  repair:
    CLAUDE.md: |
      Follow @docs/testing.md.
  at: CLAUDE.md:1
  effect: Nothing is imported.

- title: Instructions that link to further reading
  files:
    CLAUDE.md: |
      Run the linter.
      Keep commits small.
      The [guide](docs/testing.md) has more.
    docs/testing.md: |
      Freeze the clock in every test.
  effect: Claude reads the guide when it needs to.

- title: Background reading for a subfolder
  files:
    CLAUDE.md: |
      Use tabs.
    api/CLAUDE.md: |
      The design is in [the record](../docs/design.md).
    docs/design.md: |
      # Design
  also: [import-written-as-link]
  effect: Claude reads it at need.
