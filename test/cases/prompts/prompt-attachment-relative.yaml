- title: '@ reference to a file beside SKILL.md'
  files:
    .claude/skills/bug-report/template.md: |
      # Report

      Steps that trigger the fault:
    .claude/skills/bug-report/SKILL.md: |
      ---
      name: bug-report
      description: Writes a bug report in the team format. Use when the user wants to file a defect.
      ---

      Fill in @template.md using what the user told you.
  repair:
    .claude/skills/bug-report/SKILL.md:
      replace: Fill in @template.md using what the user told you.
      with: Fill in @${CLAUDE_SKILL_DIR}/template.md using what the user told you.
  at: .claude/skills/bug-report/SKILL.md:6
  effect: The path is resolved from the working directory, so the file is not attached.
  probe:
    prompt: /bug-report
    works: { sent: Steps that trigger the fault }

- title: '@ reference to a template of the plugin'
  root: plugin
  files:
    commands/notes.md: |
      ---
      description: Draft release notes
      ---

      Fill in @templates/notes.md for the release.
    templates/notes.md: |
      Highlights first.
    .claude-plugin/plugin.json: |
      {
        "name": "notes",
        "version": "1.0.0",
        "description": "Team notes",
        "author": { "name": "Example Team" }
      }
  repair:
    commands/notes.md:
      replace: '@'
      with: '@${CLAUDE_PLUGIN_ROOT}/'
  at: commands/notes.md:5
  effect: The file is not attached.

- title: '@README.md in a plugin that has one too'
  root: plugin
  files:
    commands/notes.md: |
      ---
      description: Draft release notes
      ---

      Summarise @README.md briefly.
    README.md: |
      # Notes
    .claude-plugin/plugin.json: |
      {
        "name": "notes",
        "version": "1.0.0",
        "description": "Team notes",
        "author": { "name": "Example Team" }
      }
  effect: It means the README of the user's project.

- title: Further reading beside the skill
  files:
    .claude/skills/notes/SKILL.md: |
      ---
      description: Writes release notes. Use when a release is due.
      ---

      For a major release, read @breaking.md first.
    .claude/skills/notes/breaking.md: |
      List each breaking change.
  also: [prompt-attachment-relative]
  effect: Claude opens the file when it needs it.
