- title: Plugin hook names its script by a relative path
  root: plugin
  files:
    .claude-plugin/plugin.json: |
      {
        "name": "welcome",
        "version": "1.0.0",
        "description": "Tells Claude where the team keeps things.",
        "author": { "name": "Tools team" }
      }
    hooks/hooks.json: |
      {
        "hooks": {
          "SessionStart": [
            { "hooks": [{ "type": "command", "command": "bash ./scripts/welcome.sh" }] }
          ]
        }
      }
    scripts/welcome.sh:
      text: |
        #!/usr/bin/env bash
        echo "Design notes live in the handbook folder."
      executable: true
  repair:
    hooks/hooks.json:
      replace: ./scripts/welcome.sh
      with: \"${CLAUDE_PLUGIN_ROOT}/scripts/welcome.sh\"
  at: hooks/hooks.json:4
  effect: The path is looked up in the user's project, so the script is not found.
  probe:
    works: { sent: live in the handbook folder }

- title: Hook of a skill names a bundled script by a relative path
  files:
    .claude/skills/notes/SKILL.md: |
      ---
      name: notes
      description: Drafts release notes. Use when the user prepares a release.
      hooks:
        Stop:
          - hooks:
              - type: command
                command: ./scripts/mark.sh
      ---

      Draft the notes.
    .claude/skills/notes/scripts/mark.sh:
      text: |
        #!/bin/sh
        touch "$CLAUDE_PROJECT_DIR/marked"
      executable: true
  repair:
    .claude/skills/notes/SKILL.md:
      replace: ./scripts/mark.sh
      with: '''"${CLAUDE_PROJECT_DIR}/.claude/skills/notes/scripts/mark.sh"'''
  at: .claude/skills/notes/SKILL.md:8
  effect: The path is taken from the project, where there is no such script.
  probe:
    prompt: /notes
    works: { exists: marked }

- title: Inline command names a bundled script by a relative path
  files:
    .claude/skills/notes/SKILL.md: |
      ---
      name: notes
      description: Drafts release notes. Use when the user prepares a release.
      allowed-tools: Bash(sh *)
      ---

      State: !`sh scripts/state.sh`
    .claude/skills/notes/scripts/state.sh: |
      #!/bin/sh
      echo "Staging is frozen."
  repair:
    .claude/skills/notes/SKILL.md:
      replace: scripts/state.sh
      with: '"${CLAUDE_SKILL_DIR}/scripts/state.sh"'
  at: .claude/skills/notes/SKILL.md:7
  effect: The command fails and the skill is aborted.
  probe:
    prompt: /notes
    works: { sent: 'State: Staging' }

- title: Script named without a folder
  files:
    .claude/settings.json: |
      {
        "hooks": {
          "SessionStart": [
            {
              "hooks": [
                { "type": "command", "command": "notes.sh" }
              ]
            }
          ]
        }
      }
    notes.sh:
      text: |
        #!/bin/sh
        echo "Staging is frozen."
      executable: true
  repair:
    .claude/settings.json:
      replace: notes.sh
      with: \"${CLAUDE_PROJECT_DIR}/notes.sh\"
  at: .claude/settings.json:6
  effect: The shell looks for it on PATH.

- title: Personal hook named relative to the settings file
  root: user
  files:
    settings.json: |
      {
        "hooks": {
          "SessionStart": [
            {
              "hooks": [
                { "type": "command", "command": "hooks/notes.sh" }
              ]
            }
          ]
        }
      }
    hooks/notes.sh:
      text: |
        #!/bin/sh
        echo "Staging is frozen."
      executable: true
  repair:
    settings.json:
      replace: hooks/notes.sh
      with: ~/.claude/hooks/notes.sh
  at: settings.json:6
  effect: The path is taken from each project.

- title: Relative path after a cd into the plugin
  root: plugin
  files:
    hooks/hooks.json: |
      {
        "hooks": {
          "SessionStart": [
            {
              "hooks": [
                { "type": "command", "command": "cd \"${CLAUDE_PLUGIN_ROOT}\" && ./notes.sh" }
              ]
            }
          ]
        }
      }
    .claude-plugin/plugin.json: |
      {
        "name": "notes",
        "version": "1.0.0",
        "description": "Team notes",
        "author": { "name": "Example Team" }
      }
    notes.sh:
      text: |
        #!/bin/sh
        echo "Staging is frozen."
      executable: true
  effect: The script is found.

- title: Script that exists at the root and beside the settings
  files:
    .claude/settings.json: |
      {
        "hooks": {
          "SessionStart": [{ "hooks": [{ "type": "command", "command": "sh mark.sh" }] }]
        }
      }
    mark.sh: |
      touch ran
    .claude/mark.sh: |
      true
  effect: The one at the root runs.
  probe:
    works: { exists: ran }
