- title: MCP tool by its bare name
  files:
    .claude/settings.json: |
      {
        "hooks": {
          "PreToolUse": [
            {
              "matcher": "create_issue",
              "hooks": [{ "type": "command", "command": "touch ran" }]
            }
          ]
        }
      }
  repair:
    .claude/settings.json:
      replace: '"create_issue"'
      with: '"mcp__github__create_issue"'
  at: .claude/settings.json:5
  effect: The hook never runs.

- title: Retired tool beside Write, without its successor
  files:
    .claude/settings.json: |
      {
        "hooks": {
          "PostToolUse": [
            {
              "matcher": "Write|MultiEdit",
              "hooks": [{ "type": "command", "command": "touch ran" }]
            }
          ]
        }
      }
  repair:
    .claude/settings.json:
      replace: '"Write|MultiEdit"'
      with: '"Write|Edit"'
  at: .claude/settings.json:5
  effect: The hook runs for Write only.

- title: Invented kind of notification
  files:
    .claude/settings.json: |
      {
        "hooks": {
          "Notification": [
            { "matcher": "task_done", "hooks": [{ "type": "command", "command": "touch ran" }] }
          ]
        }
      }
  repair:
    .claude/settings.json:
      replace: '"task_done"'
      with: '"idle_prompt"'
  at: .claude/settings.json:4
  effect: The hook never runs.

- title: Patterns that match
  files:
    .claude/settings.json: |
      {
        "hooks": {
          "PreToolUse": [
            { "matcher": "Bash*", "hooks": [{ "type": "command", "command": "touch ran" }] },
            { "matcher": "Bash(.*)", "hooks": [{ "type": "command", "command": "touch ran" }] },
            {
              "matcher": "Notebook.*",
              "hooks": [{ "type": "command", "command": "touch ran" }]
            },
            {
              "matcher": "Web(Fetch|Search)",
              "hooks": [{ "type": "command", "command": "touch ran" }]
            },
            { "matcher": "^Task$", "hooks": [{ "type": "command", "command": "touch ran" }] },
            { "matcher": "mcp__*", "hooks": [{ "type": "command", "command": "touch ran" }] },
            {
              "matcher": "mcp__github__(create|update)_.*",
              "hooks": [{ "type": "command", "command": "touch ran" }]
            },
            {
              "matcher": "^(?!Read$).*",
              "hooks": [{ "type": "command", "command": "touch ran" }]
            },
            { "matcher": "[Bb]ash", "hooks": [{ "type": "command", "command": "touch ran" }] }
          ]
        }
      }
  effect: Each group matches some tool.

- title: Names of other products and old tools beside one that works
  files:
    .claude/settings.json: |
      {
        "hooks": {
          "PreToolUse": [
            {
              "matcher": "Bash|BashOutput|run_in_terminal",
              "hooks": [{ "type": "command", "command": "touch ran" }]
            }
          ]
        }
      }
  also: [hook-matcher-unknown]
  effect: The hook runs for Bash.
  probe:
    turns:
      - tool: Bash
        input: { command: ls }
    works: { exists: ran }
