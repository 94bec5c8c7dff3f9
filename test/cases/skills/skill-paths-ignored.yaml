- title: Command with paths
  files:
    .claude/commands/notes.md: |
      ---
      description: Drafts release notes. Use before a release.
      paths: docs/**
      ---
      Group the changes by area.
  repair:
    .claude/skills/notes/SKILL.md: { from: .claude/commands/notes.md }
  at: .claude/commands/notes.md:3
  effect: It is listed in every session.

- title: Plugin skill with paths
  root: plugin
  files:
    .claude-plugin/plugin.json: |
      { "name": "kit", "version": "1.0.0", "description": "Team helpers" }
    skills/notes/SKILL.md: |
      ---
      description: Drafts release notes. Use before a release.
      paths: docs/**
      ---
      Write the notes in the past tense.
  repair:
    skills/notes/SKILL.md:
      replace: "paths: docs/**\n"
      with: ''
  at: skills/notes/SKILL.md:3
  effect: The skill is listed in every session.

- title: Project skill with paths
  files:
    .claude/skills/notes/SKILL.md: |
      ---
      description: Drafts release notes. Use before a release.
      paths: docs/**
      ---
      Write the notes in the past tense.
  effect: It is listed once a matching file is read.
