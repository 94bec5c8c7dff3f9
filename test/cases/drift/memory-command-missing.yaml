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
