- title: Comment that ends where the next one does
  files:
    CLAUDE.md: |
      <!-- Ask before editing

      Freeze the clock in every test.

      <!-- Reviewed in May -->
  repair:
    CLAUDE.md:
      replace: editing
      with: editing -->
  at: CLAUDE.md:1
  effect: The instruction between the comments is removed.
  probe:
    works: { sent: Freeze the clock }

- title: Fence that runs to the end of the file
  files:
    CLAUDE.md: |
      ```sh
      make test

      Freeze the clock in every test.
  repair:
    CLAUDE.md:
      replace: make test
      with: |-
        make test
        ```
  at: CLAUDE.md:1
  effect: The instruction arrives as part of the code.

- title: Closed fences and comments
  files:
    CLAUDE.md: |
      <!-- One

      Two -->

      ````md
      ```sh
      make

      make test
      ```
      ````

      - Run:
        ```sh
        make

        ```
  effect: Each ends where it should.

- title: Placeholders in angle brackets that look like unclosed tags
  files:
    CLAUDE.md: |
      # Working here

      Name branches <initials>/<ticket> and return Result<Order> from every handler.
  effect: The text reaches Claude unchanged.
  probe:
    works: { sent: <initials>/<ticket> and return Result<Order> }

- title: Soft wording inside quoted examples under a critical heading
  files:
    CLAUDE.md: |
      # Working here

      ## Critical: recording decisions

      Add a line to the decision log whenever the user says something like:

      - "We should probably always do it this way"
      - "Make sure to remember that"
  effect: The quotations reach Claude unchanged; they are phrases to listen for, not weak instructions.
  probe:
    works: { sent: We should probably always do it this way }
