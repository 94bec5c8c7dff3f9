- title: Import right under a tag
  files:
    CLAUDE.md: |
      <rules>
      @docs/testing.md
      </rules>
    docs/testing.md: |
      Freeze the clock in every test.
  repair:
    CLAUDE.md: |
      <rules>

      @docs/testing.md
      </rules>
  at: CLAUDE.md:2
  effect: Nothing is imported.
  probe:
    works: { sent: Freeze the clock }

- title: Tag with an underscore
  files:
    CLAUDE.md: |
      <test_rules>
      - @docs/testing.md
      </test_rules>
    docs/testing.md: |
      Freeze the clock in every test.
  repair:
    CLAUDE.md: |
      <test_rules>

      - @docs/testing.md
      </test_rules>
  at: CLAUDE.md:2
  effect: Nothing is imported.
  probe:
    works: { sent: Freeze the clock }

- title: Import right under a comment
  files:
    CLAUDE.md: |
      <!-- Shared with the web team -->
      @docs/testing.md
    docs/testing.md: |
      Freeze the clock in every test.
  effect: The import loads.

- title: Import that is commented out
  files:
    CLAUDE.md: |
      <!-- @docs/testing.md -->

      Be brief. <!-- @docs/testing.md -->
    docs/testing.md: |
      Freeze the clock in every test.
  effect: It is off, as intended.
