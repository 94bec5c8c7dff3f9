- title: Import of a file that has another name
  files:
    docs/testing-guide.md: |
      # Testing

      Freeze the clock in every test.
    CLAUDE.md: |
      # Scheduler

      Follow the testing guide in @docs/testing.md
  repair:
    CLAUDE.md:
      replace: Follow the testing guide in @docs/testing.md
      with: Follow the testing guide in @docs/testing-guide.md
  at: CLAUDE.md:3
  effect: The import is skipped silently.
  probe:
    works: { sent: Freeze the clock in every test }

- title: Wrong letter case
  files:
    CLAUDE.md: |
      @Docs/Testing.md
    docs/testing.md: |
      Freeze the clock in every test.
  repair:
    CLAUDE.md: |
      @docs/testing.md
  at: CLAUDE.md:1
  effect: Nothing is imported.
  probe:
    works: { sent: Freeze the clock }

- title: Extension left off
  files:
    CLAUDE.md: |
      See @README for an overview.
    README.md: |
      Freeze the clock in every test.
  repair:
    CLAUDE.md: |
      See @README.md for an overview.
  at: CLAUDE.md:1
  effect: Nothing is imported.
  probe:
    works: { sent: Freeze the clock }

- title: Missing file in an imported one
  files:
    CLAUDE.md: |
      @docs/index.md
    docs/index.md: |
      - @testng.md
    docs/testing.md: |
      Freeze the clock in every test.
  repair:
    docs/index.md: |
      - @testing.md
  at: docs/index.md:1
  effect: Nothing is imported.

- title: Missing file in the user's home
  root: user
  files:
    CLAUDE.md: |
      @~/.claude/notes/test.md
    notes/testing.md: |
      Freeze the clock in every test.
  repair:
    CLAUDE.md: |
      @~/.claude/notes/testing.md
  at: CLAUDE.md:1
  effect: Nothing is imported.

- title: Web address
  files:
    CLAUDE.md: |
      @https://127.0.0.1/testing.md
    docs/testing.md: |
      Freeze the clock in every test.
  repair:
    CLAUDE.md: |
      @docs/testing.md
  at: CLAUDE.md:1
  effect: Nothing is imported.

- title: Package scopes, decorators and a team handle in CLAUDE.md
  files:
    CLAUDE.md: |
      # Web shop

      Types come from @types/node and the alias `@/lib/cart.ts` points into the source folder.
      Ask @platform-team before changing the build.

      ```python
      @app.route("/cart")
      def cart(): ...
      ```
  effect: They stay plain text and the file loads normally.
  probe:
    works:
      - { sent: Types come from @types/node }
      - { sent: "@app\\.route" }

- title: Addresses, scopes, aliases and placeholders
  files:
    CLAUDE.md: |
      Write to dev@example.org or @john.doe, or ask @security.
      We use @angular/core, @types/* and @/lib/cart.ts with @app.patch and @Transactional.
      Import a file with @path/to/file.md.
    security.md: |
      # Policy
    lib/cart.ts: |
      export {};
  effect: They stay plain text.

- title: Personal, ignored and submodule files that a clone lacks
  files:
    CLAUDE.md: |
      @notes.local.md
      @build/api.md
      @handbook/style.md
    .gitignore: |
      build/
    .gitmodules: |
      [submodule "handbook"]
      	path = handbook
  effect: Each loads where it exists.

- title: At signs in an imported source file
  files:
    CLAUDE.md: |
      @tools/build.py
    tools/build.py: |
      # See @docs/old.md
  effect: The source file loads.
