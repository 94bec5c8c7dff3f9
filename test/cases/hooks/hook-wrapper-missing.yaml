- title: PreToolUse at the top level of settings
  files:
    .claude/settings.json: |
      {
        "PreToolUse": [
          { "matcher": "Bash", "hooks": [{ "type": "command", "command": "touch ran" }] }
        ]
      }
  repair:
    .claude/settings.json: |
      {
        "hooks": {
          "PreToolUse": [
            { "matcher": "Bash", "hooks": [{ "type": "command", "command": "touch ran" }] }
          ]
        }
      }
  at: .claude/settings.json:2
  effect: The whole file is skipped.
  probe:
    args: [--allowedTools, Bash]
    turns:
      - tool: Bash
        input: { command: git status }
    works: { exists: ran }

- title: hooks.json that starts with the events
  root: plugin
  files:
    .claude-plugin/plugin.json: |
      {
        "name": "diary",
        "version": "1.0.0",
        "description": "Keeps a diary.",
        "author": { "name": "Tools team" }
      }
    hooks/hooks.json: |
      {
        "description": "Diary hooks",
        "SessionStart": [{ "hooks": [{ "type": "command", "command": "touch ran" }] }]
      }
  repair:
    hooks/hooks.json: |
      {
        "description": "Diary hooks",
        "hooks": {
          "SessionStart": [{ "hooks": [{ "type": "command", "command": "touch ran" }] }]
        }
      }
  at: hooks/hooks.json:3
  effect: No hook of the file runs.
  probe:
    works: { exists: ran }

- title: Event beside "hooks", after a misplaced brace
  files:
    .claude/settings.json: |
      {
        "hooks": {
          "SessionEnd": [{ "hooks": [{ "type": "command", "command": "touch ran" }] }]
        },
        "Stop": [{ "hooks": [{ "type": "command", "command": "touch ran" }] }]
      }
  repair:
    .claude/settings.json: |
      {
        "hooks": {
          "SessionEnd": [{ "hooks": [{ "type": "command", "command": "touch ran" }] }],
          "Stop": [{ "hooks": [{ "type": "command", "command": "touch ran" }] }]
        }
      }
  at: .claude/settings.json:5
  effect: The Stop hook is ignored.

- title: Leftover of an event that was moved inside
  files:
    .claude/settings.json: |
      {
        "hooks": {
          "SessionStart": [{ "hooks": [{ "type": "command", "command": "touch ran" }] }]
        },
        "SessionStart": [{ "hooks": [{ "type": "command", "command": "touch ran" }] }]
      }
  effect: The hook runs from "hooks".
  probe:
    works: { exists: ran }

- title: Empty list at the top level
  files:
    .claude/settings.json: |
      {
        "hooks": {
          "SessionStart": [{ "hooks": [{ "type": "command", "command": "touch ran" }] }]
        },
        "Stop": []
      }
  effect: Nothing is lost.
  probe:
    works: { exists: ran }
