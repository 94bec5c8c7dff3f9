- title: Import after an unclosed fence
  files:
    CLAUDE.md: |
      ```sh
      make test

      @docs/testing.md
    docs/testing.md: |
      Freeze the clock in every test.
  repair:
    CLAUDE.md:
      replace: make test
      with: |-
        make test
        ```
  at: CLAUDE.md:1
  effect: Nothing is imported.
  probe:
    works: { sent: Freeze the clock }

- title: Import after an unclosed comment
  files:
    CLAUDE.md: |
      <!-- Ask before editing

      @docs/testing.md
    docs/testing.md: |
      Freeze the clock in every test.
  repair:
    CLAUDE.md:
      replace: editing
      with: editing -->
  at: CLAUDE.md:1
  effect: Nothing is imported.
  probe:
    works: { sent: Freeze the clock }

- title: Fence that the next one closes
  files:
    CLAUDE.md: |
      ```sh
      make test

      @docs/testing.md

      ```sh
      make lint
      ```
    docs/testing.md: |
      Freeze the clock in every test.
  repair:
    CLAUDE.md:
      replace: make test
      with: |-
        make test
        ```
  at: CLAUDE.md:1
  effect: Nothing is imported.

- title: Sample of a memory file
  files:
    CLAUDE.md: |
      ```md
      # Sample

      @docs/testing.md
      ```
    docs/testing.md: |
      Freeze the clock in every test.
  effect: The sample is shown, not imported.

- title: Sample with a fence nested in it
  files:
    CLAUDE.md: |
      A package's notes look like this:

      ```
      # Package

      @docs/testing.md

      ```sh
      make
      ```
    docs/testing.md: |
      Freeze the clock in every test.
  also: [import-after-unclosed-block]
  effect: The sample is shown, not imported.

- title: Import before a fence that ends the file unclosed
  files:
    CLAUDE.md: |
      @docs/testing.md

      ```sh
      make test
    docs/testing.md: |
      Freeze the clock in every test.
  effect: The import loads.
  probe:
    works: { sent: Freeze the clock }
