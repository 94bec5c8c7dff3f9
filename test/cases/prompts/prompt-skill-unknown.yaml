- title: Command that was renamed
  root: plugin
  files:
    commands/draft.md: |
      ---
      description: Draft release notes
      ---

      Draft the notes, then run /notes:publsh.
    commands/publish.md: |
      ---
      description: Draft release notes
      ---

      Publish the notes.
    .claude-plugin/plugin.json: |
      {
        "name": "notes",
        "version": "1.0.0",
        "description": "Team notes",
        "author": { "name": "Example Team" }
      }
  repair:
    commands/draft.md:
      replace: publsh
      with: publish
  at: commands/draft.md:5
  effect: Invoking the old name fails.

- title: Command of another plugin
  root: plugin
  files:
    commands/draft.md: |
      ---
      description: Draft release notes
      ---

      Draft the notes, then run /toolkit:publish.
    .claude-plugin/plugin.json: |
      {
        "name": "notes",
        "version": "1.0.0",
        "description": "Team notes",
        "author": { "name": "Example Team" }
      }
  effect: It may be installed.
