- title: Import path that contains a space
  files:
    docs/Style Guide.md: |
      # Style

      Spell out units in variable names.
    CLAUDE.md: |
      # Mobile app

      @docs/Style Guide.md
  repair:
    CLAUDE.md:
      replace: '@docs/Style Guide.md'
      with: "@docs/Style\\ Guide.md"
  at: CLAUDE.md:3
  effect: The path ends at the space, so the file is not imported.
  probe:
    works: { sent: Spell out units in variable names }

- title: Import in parentheses
  files:
    CLAUDE.md: |
      Follow the guide (@docs/testing.md).
    docs/testing.md: |
      Freeze the clock in every test.
  repair:
    CLAUDE.md: |
      Follow the guide (see @docs/testing.md).
  at: CLAUDE.md:1
  effect: Nothing is imported.
  probe:
    works: { sent: Freeze the clock }

- title: Full stop after a file that is not Markdown
  files:
    CLAUDE.md: |
      The scripts are in @package.json.
    package.json: |
      { "description": "Freeze the clock in every test" }
  repair:
    CLAUDE.md: |
      The scripts are in @package.json
  at: CLAUDE.md:1
  effect: Nothing is imported.
  probe:
    works: { sent: Freeze the clock }

- title: Keyword and quotes
  files:
    CLAUDE.md: |
      @import "docs/testing.md"
    docs/testing.md: |
      Freeze the clock in every test.
  repair:
    CLAUDE.md: |
      @docs/testing.md
  at: CLAUDE.md:1
  effect: Nothing is imported.
  probe:
    works: { sent: Freeze the clock }

- title: Backslashes
  files:
    CLAUDE.md: |
      @docs\testing.md
    docs/testing.md: |
      Freeze the clock in every test.
  repair:
    CLAUDE.md: |
      @docs/testing.md
  at: CLAUDE.md:1
  effect: Nothing is imported.
  probe:
    works: { sent: Freeze the clock }

- title: Japanese text straight after the path
  files:
    CLAUDE.md: |
      テストは @docs/testing.mdを参照。
    docs/testing.md: |
      Freeze the clock in every test.
  repair:
    CLAUDE.md: |
      テストは @docs/testing.md を参照。
  at: CLAUDE.md:1
  effect: Nothing is imported.
  probe:
    works: { sent: Freeze the clock }

- title: Non-ASCII first letter
  files:
    CLAUDE.md: |
      @übersicht.md
    übersicht.md: |
      Freeze the clock in every test.
  repair:
    CLAUDE.md: |
      @./übersicht.md
  at: CLAUDE.md:1
  effect: Nothing is imported.
  probe:
    works: { sent: Freeze the clock }

- title: Line numbers
  files:
    CLAUDE.md: |
      @docs/testing.md:1-20
    docs/testing.md: |
      Freeze the clock in every test.
  repair:
    CLAUDE.md: |
      @docs/testing.md
  at: CLAUDE.md:1
  effect: Nothing is imported.

- title: No space after a colon
  files:
    CLAUDE.md: |
      Testing:@docs/testing.md
    docs/testing.md: |
      Freeze the clock in every test.
  repair:
    CLAUDE.md: |
      Testing: @docs/testing.md
  at: CLAUDE.md:1
  effect: Nothing is imported.

- title: Space after the at sign
  files:
    CLAUDE.md: |
      @ docs/testing.md
    docs/testing.md: |
      Freeze the clock in every test.
  repair:
    CLAUDE.md: |
      @docs/testing.md
  at: CLAUDE.md:1
  effect: Nothing is imported.

- title: Variable
  files:
    CLAUDE.md: |
      @${CLAUDE_PROJECT_DIR}/docs/testing.md
    docs/testing.md: |
      Freeze the clock in every test.
  repair:
    CLAUDE.md: |
      @docs/testing.md
  at: CLAUDE.md:1
  effect: Nothing is imported.
  probe:
    works: { sent: Freeze the clock }

- title: Space written as in a URL
  files:
    CLAUDE.md: |
      @Test%20Guide.md
    Test Guide.md: |
      Freeze the clock in every test.
  repair:
    CLAUDE.md: |
      @Test\ Guide.md
  at: CLAUDE.md:1
  effect: Nothing is imported.

- title: Quoted path
  files:
    CLAUDE.md: |
      @"docs/testing.md"
    docs/testing.md: |
      Freeze the clock in every test.
  repair:
    CLAUDE.md: |
      @docs/testing.md
  at: CLAUDE.md:1
  effect: Nothing is imported.

- title: Import as the target of a link
  files:
    CLAUDE.md: |
      [Testing](@docs/testing.md)
    docs/testing.md: |
      Freeze the clock in every test.
  repair:
    CLAUDE.md: |
      @docs/testing.md
  at: CLAUDE.md:1
  effect: Nothing is imported.

- title: Import with a colon straight after the path
  files:
    CLAUDE.md: |
      # Working here

      Releases follow @docs/releasing.md: it says who signs off and when.
    docs/releasing.md: |
      # Releasing

      Nothing ships on the last day of a quarter.
  effect: The colon is dropped and the file is loaded.
  probe:
    works: { sent: last day of a quarter }

- title: Imports in emphasis, links, tables and quotes
  files:
    CLAUDE.md: |
      **See:**@a.md, _@b.md_ and [@c.md](c.md)

      | Topic | File |
      | - | - |
      | Tests | @d.md |

      >@e.md#clock
    a.md: |
      Alpha.
    b.md: |
      Bravo.
    c.md: |
      Charlie.
    d.md: |
      Delta.
    e.md: |
      Echo.
  effect: All five load.
  probe:
    works:
      - { sent: Alpha\. }
      - { sent: Bravo\. }
      - { sent: Charlie\. }
      - { sent: Delta\. }
      - { sent: Echo\. }

- title: The import of a style sheet
  files:
    CLAUDE.md: |
      Start each sheet with @import "theme.css" and nothing else.
    theme.css: |
      a {}
  effect: It stays plain text.
