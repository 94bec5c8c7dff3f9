- title: Plugin command without frontmatter
  root: plugin
  files:
    .claude-plugin/plugin.json: |
      { "name": "kit", "version": "1.0.0", "description": "Team helpers" }
    commands/notes.md: |
      Write the notes in the past tense.
  repair:
    commands/notes.md: |
      ---
      description: Drafts release notes. Use before a release.
      ---
      Write the notes in the past tense.
  at: commands/notes.md:1
  effect: The command is not listed to the model.

- title: Project command without a description
  files:
    .claude/commands/notes.md: |
      Write the notes in the past tense.
  repair:
    .claude/commands/notes.md:
      replace: 'Write'
      with: "---\ndescription: Drafts release notes\n---\nWrite"
  at: .claude/commands/notes.md:1
  effect: The command is listed with its first line.
