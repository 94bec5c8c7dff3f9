- title: '"hook" for "hooks"'
  files:
    .claude/settings.json: |
      {
        "hook": {
          "SessionStart": [{ "hooks": [{ "type": "command", "command": "touch ran" }] }]
        }
      }
  repair:
    .claude/settings.json:
      replace: '"hook":'
      with: '"hooks":'
  at: .claude/settings.json:2
  effect: The key is ignored.
  probe:
    works: { exists: ran }

- title: Guard parked under another key
  files:
    .claude/settings.json: |
      {
        "hooks": {
          "SessionStart": [{ "hooks": [{ "type": "command", "command": "touch ran" }] }]
        },
        "_disabledHooks": {
          "PreToolUse": [
            { "matcher": "Bash", "hooks": [{ "type": "command", "command": "touch ran" }] }
          ]
        }
      }
  repair:
    .claude/settings.json: |
      {
        "hooks": {
          "SessionStart": [{ "hooks": [{ "type": "command", "command": "touch ran" }] }]
        }
      }
  at: .claude/settings.json:6
  effect: The whole file is skipped, the live hook included.
  probe:
    works: { exists: ran }

- title: Hooks inside "permissions"
  files:
    .claude/settings.json: |
      {
        "permissions": {
          "hooks": {
            "SessionStart": [{ "hooks": [{ "type": "command", "command": "touch ran" }] }]
          }
        }
      }
  repair:
    .claude/settings.json: |
      {
        "hooks": {
          "SessionStart": [{ "hooks": [{ "type": "command", "command": "touch ran" }] }]
        }
      }
  at: .claude/settings.json:4
  effect: The hook never runs.

- title: Stop hook parked under another key
  files:
    .claude/settings.json: |
      {
        "hooks": {
          "SessionStart": [{ "hooks": [{ "type": "command", "command": "touch ran" }] }]
        },
        "_disabledHooks": {
          "Stop": [{ "hooks": [{ "type": "command", "command": "touch ran" }] }]
        }
      }
  effect: The key is ignored and the live hook runs.

- title: Another tool's hooks beside the real ones
  files:
    .claude/settings.json: |
      {
        "hooks": {
          "SessionStart": [{ "hooks": [{ "type": "command", "command": "touch ran" }] }]
        },
        "editorHooks": { "Stop": [{ "hooks": [{ "type": "command", "command": "true" }] }] }
      }
  also: [hook-key-wrong]
  effect: The hooks under "hooks" run.
  probe:
    works: { exists: ran }
