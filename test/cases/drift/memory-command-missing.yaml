- title: Command that was renamed
  files:
    .claude/commands/db/migrate.md: |
      ---
      description: Apply the pending migrations
      ---
      Apply the pending migrations.
    CLAUDE.md: |
      After changing the schema, run `/db:upgrade`.
  repair:
    CLAUDE.md: { replace: '/db:upgrade', with: '/db:migrate' }
  at: CLAUDE.md:1
  effect: There is no such command.

- title: Commands of Claude Code and of other plugins, and a route
  files:
    CLAUDE.md: |
      Use `/compact` and `/linear:triage`. The probe calls `/health`.

- title: Name in a list of the project's commands that may be a plugin's
  files:
    .claude/commands/ship.md: |
      ---
      description: Draft release notes
      ---

      Ship it.
    .claude/commands/notes.md: |
      ---
      description: Draft release notes
      ---

      Draft the notes.
    CLAUDE.md: |
      - `/ship`
      - `/notes`
      - `/brainstorm`
  also: [memory-command-missing]
  effect: It works for those who have the plugin.
