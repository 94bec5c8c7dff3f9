- title: Project hooks kept in .claude/hooks.json
  files:
    .claude/hooks.json: |
      {
        "hooks": {
          "Stop": [
            {
              "hooks": [
                { "type": "command", "command": "date >> \"$CLAUDE_PROJECT_DIR/turns.log\"" }
              ]
            }
          ]
        }
      }
  repair:
    .claude/settings.json:
      from: .claude/hooks.json
  at: .claude/hooks.json:3
  effect: The file is never read.
  probe:
    works: { exists: turns.log }

- title: hooks.json inside .claude-plugin/
  root: plugin
  files:
    .claude-plugin/plugin.json: |
      {
        "name": "punch-clock",
        "version": "1.0.0",
        "description": "Notes when each session starts.",
        "author": { "name": "Tools team" }
      }
    .claude-plugin/hooks.json: |
      {
        "hooks": {
          "SessionStart": [
            {
              "hooks": [
                { "type": "command", "command": "date >> \"$CLAUDE_PROJECT_DIR/clock.log\"" }
              ]
            }
          ]
        }
      }
  repair:
    hooks/hooks.json:
      from: .claude-plugin/hooks.json
  at: .claude-plugin/hooks.json:3
  effect: The file is never read.
  probe:
    works: { exists: clock.log }

- title: Hooks in a plugin's settings.json
  root: plugin
  files:
    .claude-plugin/plugin.json: |
      {
        "name": "diary",
        "version": "1.0.0",
        "description": "Keeps a diary.",
        "author": { "name": "Tools team" }
      }
    settings.json: |
      {
        "hooks": {
          "SessionStart": [{ "hooks": [{ "type": "command", "command": "touch ran" }] }]
        }
      }
  repair:
    hooks/hooks.json:
      from: settings.json
  at: settings.json:3
  effect: The hook never runs.
  probe:
    works: { exists: ran }

- title: hooks.json at a plugin's root
  root: plugin
  files:
    .claude-plugin/plugin.json: |
      {
        "name": "diary",
        "version": "1.0.0",
        "description": "Keeps a diary.",
        "author": { "name": "Tools team" }
      }
    hooks.json: |
      {
        "hooks": {
          "SessionStart": [{ "hooks": [{ "type": "command", "command": "touch ran" }] }]
        }
      }
  repair:
    hooks/hooks.json:
      from: hooks.json
  at: hooks.json:3
  effect: The hook never runs.

- title: A plugin's layout in a project
  files:
    .claude/hooks/hooks.json: |
      {
        "hooks": {
          "SessionStart": [{ "hooks": [{ "type": "command", "command": "touch ran" }] }]
        }
      }
  repair:
    .claude/settings.json:
      from: .claude/hooks/hooks.json
  at: .claude/hooks/hooks.json:3
  effect: The hook never runs.

- title: Root hooks.json that the manifest names
  root: plugin
  files:
    .claude-plugin/plugin.json: |
      {
        "name": "diary",
        "version": "1.0.0",
        "description": "Keeps a diary.",
        "author": { "name": "Tools team" },
        "hooks": "./hooks.json"
      }
    hooks.json: |
      {
        "hooks": {
          "SessionStart": [{ "hooks": [{ "type": "command", "command": "touch ran" }] }]
        }
      }
  effect: The hook runs.

- title: Source file whose hooks were copied into settings
  files:
    .claude/hooks/hooks.json: |
      {
        "hooks": {
          "SessionStart": [{ "hooks": [{ "type": "command", "command": "touch ran" }] }]
        }
      }
    .claude/settings.json: |
      {
        "hooks": {
          "SessionStart": [{ "hooks": [{ "type": "command", "command": "touch ran" }] }]
        }
      }
  effect: The copy in settings runs.

- title: Hooks file named after its plugin
  root: plugin
  files:
    .claude-plugin/plugin.json: |
      {
        "name": "diary",
        "version": "1.0.0",
        "description": "Keeps a diary.",
        "author": { "name": "Tools team" }
      }
    hooks/diary.json: |
      {
        "hooks": {
          "SessionStart": [{ "hooks": [{ "type": "command", "command": "touch ran" }] }]
        }
      }
  repair:
    hooks/hooks.json:
      from: hooks/diary.json
  at: hooks/diary.json:3
  effect: The hook never runs.

- title: hooks/ inside .claude-plugin/
  root: plugin
  files:
    .claude-plugin/plugin.json: |
      {
        "name": "diary",
        "version": "1.0.0",
        "description": "Keeps a diary.",
        "author": { "name": "Tools team" }
      }
    .claude-plugin/hooks/hooks.json: |
      {
        "hooks": {
          "SessionStart": [{ "hooks": [{ "type": "command", "command": "touch ran" }] }]
        }
      }
  repair:
    hooks/hooks.json:
      from: .claude-plugin/hooks/hooks.json
  at: .claude-plugin/hooks/hooks.json:3
  effect: The hook never runs.

- title: Example for users to copy
  root: plugin
  files:
    .claude-plugin/plugin.json: |
      {
        "name": "diary",
        "version": "1.0.0",
        "description": "Keeps a diary.",
        "author": { "name": "Tools team" }
      }
    hooks/hooks.example.json: |
      {
        "hooks": {
          "SessionStart": [{ "hooks": [{ "type": "command", "command": "touch ran" }] }]
        }
      }
  effect: Nothing is meant to run.

- title: Leftover copy that differs in its quotes
  root: plugin
  files:
    .claude-plugin/plugin.json: |
      {
        "name": "notes",
        "version": "1.0.0",
        "description": "Team notes"
      }
    hooks/hooks.json: |
      {
        "hooks": {
          "SessionStart": [
            {
              "hooks": [
                { "type": "command", "command": "sh \"${CLAUDE_PLUGIN_ROOT}/hooks/mark.sh\"" }
              ]
            }
          ]
        }
      }
    .claude-plugin/hooks/hooks.json: |
      {
        "hooks": {
          "SessionStart": [
            {
              "hooks": [
                { "type": "command", "command": "bash ${CLAUDE_PLUGIN_ROOT}/hooks/mark.sh" }
              ]
            }
          ]
        }
      }
    hooks/mark.sh: |
      touch ran
  effect: The hook runs from hooks/hooks.json.
  probe:
    works: { exists: ran }

- title: Older file for an event that settings now handle
  files:
    .claude/settings.json: |
      {
        "hooks": {
          "SessionStart": [{ "hooks": [{ "type": "command", "command": "touch ran" }] }]
        }
      }
    .claude/hooks.json: |
      {
        "hooks": {
          "SessionStart": [{ "hooks": [{ "type": "command", "command": "touch ran-before" }] }]
        }
      }
  also: [hook-file-unread]
  effect: The hook in settings runs.
  probe:
    works: { exists: ran }

- title: File that an install script merges into the settings
  files:
    .claude/hooks.json: |
      {
        "hooks": {
          "SessionStart": [{ "hooks": [{ "type": "command", "command": "touch ran" }] }]
        }
      }
    install.sh: |
      jq -s add .claude/hooks.json ~/.claude/settings.json > merged.json
  effect: The hooks run once they are installed.
