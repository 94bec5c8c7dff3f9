- title: Hook switched off with "enabled"
  files:
    .claude/settings.json: |
      {
        "hooks": {
          "Stop": [
            { "hooks": [{ "type": "command", "command": "touch ran", "enabled": false }] }
          ]
        }
      }
  repair:
    .claude/settings.json: |
      {
        "hooks": { "Stop": [] }
      }
  at: .claude/settings.json:4
  effect: The hook still runs.
  probe:
    works: { missing: ran }

- title: '"matchers" for "matcher"'
  files:
    .claude/settings.json: |
      {
        "hooks": {
          "PreToolUse": [
            { "matchers": "Write", "hooks": [{ "type": "command", "command": "touch ran" }] }
          ]
        }
      }
  repair:
    .claude/settings.json:
      replace: matchers
      with: matcher
  at: .claude/settings.json:4
  effect: The hook runs for every tool.
  probe:
    args: [--allowedTools, Bash]
    turns:
      - tool: Bash
        input: { command: git status }
    works: { missing: ran }

- title: '"if" on the group'
  files:
    .claude/settings.json: |
      {
        "hooks": {
          "PreToolUse": [
            {
              "matcher": "Bash",
              "if": "Bash(git push *)",
              "hooks": [{ "type": "command", "command": "touch ran" }]
            }
          ]
        }
      }
  repair:
    .claude/settings.json: |
      {
        "hooks": {
          "PreToolUse": [
            {
              "matcher": "Bash",
              "hooks": [{ "type": "command", "command": "touch ran", "if": "Bash(git push *)" }]
            }
          ]
        }
      }
  at: .claude/settings.json:6
  effect: The hook runs for every command.
  probe:
    args: [--allowedTools, Bash]
    turns:
      - tool: Bash
        input: { command: git status }
    works: { missing: ran }

- title: Matcher on the handler
  files:
    .claude/settings.json: |
      {
        "hooks": {
          "PreToolUse": [
            { "hooks": [{ "type": "command", "command": "touch ran", "matcher": "Write" }] }
          ]
        }
      }
  repair:
    .claude/settings.json: |
      {
        "hooks": {
          "PreToolUse": [
            { "matcher": "Write", "hooks": [{ "type": "command", "command": "touch ran" }] }
          ]
        }
      }
  at: .claude/settings.json:4
  effect: The hook runs for every tool.
  probe:
    args: [--allowedTools, Bash]
    turns:
      - tool: Bash
        input: { command: git status }
    works: { missing: ran }

- title: '"enabled": true'
  files:
    .claude/settings.json: |
      {
        "hooks": {
          "Stop": [
            { "hooks": [{ "type": "command", "command": "touch ran", "enabled": true }] }
          ]
        }
      }
  effect: The hook runs, as it says.
