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

- title: Handler that repeats its group's matcher
  files:
    .claude/settings.json: |
      {
        "hooks": {
          "PreToolUse": [
            {
              "matcher": "Bash",
              "hooks": [{ "type": "command", "command": "touch ran", "matcher": "Bash" }]
            }
          ]
        }
      }
  effect: The group's matcher narrows the hook.
  probe:
    turns:
      - tool: Bash
        input: { command: ls }
    works: { exists: ran }

- title: Group that repeats its handler's condition
  files:
    .claude/settings.json: |
      {
        "hooks": {
          "PreToolUse": [
            {
              "matcher": "Bash",
              "if": "Bash(ls *)",
              "hooks": [{ "type": "command", "command": "touch ran", "if": "Bash(ls *)" }]
            }
          ]
        }
      }
  effect: The handler's condition narrows the hook.
  probe:
    turns:
      - tool: Bash
        input: { command: ls }
    works: { exists: ran }

- title: Expression as the condition of a group
  files:
    .claude/settings.json: |
      {
        "hooks": {
          "PreToolUse": [
            {
              "matcher": "Bash",
              "if": "command contains git",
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
              "hooks": [{ "type": "command", "command": "touch ran", "if": "Bash(git *)" }]
            }
          ]
        }
      }
  at: .claude/settings.json:6
  effect: The hook runs for every command. On the handler, this text would stop it from running at all.
  probe:
    turns:
      - tool: Bash
        input: { command: ls }
    works: { missing: ran }

- title: Condition on a group that takes two tools
  files:
    .claude/settings.json: |
      {
        "hooks": {
          "PreToolUse": [
            {
              "matcher": "Edit|Write",
              "if": "Edit(*.md)",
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
              "matcher": "Edit|Write",
              "hooks": [
                { "type": "command", "command": "touch ran", "if": "Edit(*.md)" },
                { "type": "command", "command": "touch ran", "if": "Write(*.md)" }
              ]
            }
          ]
        }
      }
  at: .claude/settings.json:6
  also: [hook-if-misses-tool]
  effect: The hook runs for every file. Moving the condition would stop it for Write.
