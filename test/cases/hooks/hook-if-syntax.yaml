- title: Two rules in one "if"
  files:
    .claude/settings.json: |
      {
        "hooks": {
          "PreToolUse": [
            {
              "matcher": "Bash",
              "hooks": [
                { "type": "command", "command": "touch ran", "if": "Bash(git *)|Bash(gh *)" }
              ]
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
              "hooks": [
                { "type": "command", "command": "touch ran", "if": "Bash(git *)" },
                { "type": "command", "command": "touch ran", "if": "Bash(gh *)" }
              ]
            }
          ]
        }
      }
  at: .claude/settings.json:7
  effect: The hook never runs.
  probe:
    args: [--allowedTools, Bash]
    turns:
      - tool: Bash
        input: { command: git status }
    works: { exists: ran }

- title: Braces in a path
  files:
    .claude/settings.json: |
      {
        "hooks": {
          "PreToolUse": [
            {
              "matcher": "Write",
              "hooks": [
                { "type": "command", "command": "touch ran", "if": "Write(*.{md,txt})" }
              ]
            }
          ]
        }
      }
  repair:
    .claude/settings.json:
      replace: Write(*.{md,txt})
      with: Write(*.md)
  at: .claude/settings.json:7
  effect: The hook never runs.
  probe:
    args: [--permission-mode, acceptEdits]
    turns:
      - tool: Write
        input: { file_path: '{{project}}/notes.md', content: x }
    works: { exists: ran }

- title: Tool in lower case
  files:
    .claude/settings.json: |
      {
        "hooks": {
          "PreToolUse": [
            {
              "matcher": "Bash",
              "hooks": [{ "type": "command", "command": "touch ran", "if": "bash(git *)" }]
            }
          ]
        }
      }
  repair:
    .claude/settings.json:
      replace: bash(git *)
      with: Bash(git *)
  at: .claude/settings.json:6
  effect: The hook never runs.
  probe:
    args: [--allowedTools, Bash]
    turns:
      - tool: Bash
        input: { command: git status }
    works: { exists: ran }

- title: Space before the parenthesis
  files:
    .claude/settings.json: |
      {
        "hooks": {
          "PreToolUse": [
            {
              "matcher": "Bash",
              "hooks": [{ "type": "command", "command": "touch ran", "if": "Bash (git *)" }]
            }
          ]
        }
      }
  repair:
    .claude/settings.json:
      replace: Bash (git *)
      with: Bash(git *)
  at: .claude/settings.json:6
  effect: The hook never runs.

- title: Other conditions that cannot match
  files:
    .claude/settings.json: |
      {
        "hooks": {
          "PreToolUse": [
            {
              "hooks": [
                { "type": "command", "command": "touch ran", "if": "git *" },
                { "type": "command", "command": "touch ran", "if": "Bash(git *" },
                { "type": "command", "command": "touch ran", "if": "Bash(git *|gh *)" },
                { "type": "command", "command": "touch ran", "if": "Bash(command:git *)" },
                { "type": "command", "command": "touch ran", "if": "Bash(git .*)" },
                { "type": "command", "command": "touch ran", "if": "Edit|Write" },
                {
                  "type": "command",
                  "command": "touch ran",
                  "if": "Write($CLAUDE_PROJECT_DIR/src/**)"
                },
                { "type": "command", "command": "touch ran", "if": "mcp__notes" },
                { "type": "command", "command": "touch ran", "if": "mcp__notes__*" },
                {
                  "type": "command",
                  "command": "touch ran",
                  "if": "tool_input.command == 'ls'"
                }
              ]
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
  at:
    - .claude/settings.json:6
    - .claude/settings.json:7
    - .claude/settings.json:8
    - .claude/settings.json:9
    - .claude/settings.json:10
    - .claude/settings.json:11
    - .claude/settings.json:15
    - .claude/settings.json:17
    - .claude/settings.json:18
    - .claude/settings.json:22
  effect: No handler ever runs.

- title: Conditions that match
  files:
    .claude/settings.json: |
      {
        "hooks": {
          "PreToolUse": [
            {
              "hooks": [
                { "type": "command", "command": "touch ran", "if": "Bash" },
                { "type": "command", "command": "touch ran", "if": "Bash(git:*)" },
                { "type": "command", "command": "touch ran", "if": "Bash(*git*)" },
                { "type": "command", "command": "touch ran", "if": "Bash(rm -rf .*)" },
                { "type": "command", "command": "touch ran", "if": "Write(*.[tj]s)" },
                { "type": "command", "command": "touch ran", "if": "Write(/src/**)" },
                { "type": "command", "command": "touch ran", "if": "Task" },
                { "type": "command", "command": "touch ran", "if": "mcp__notes__lookup" }
              ]
            }
          ]
        }
      }
  effect: Each handler runs for its calls.

- title: Handler for a retired tool beside those for current ones
  files:
    .claude/settings.json: |
      {
        "hooks": {
          "PreToolUse": [
            {
              "matcher": "Edit|MultiEdit|Write",
              "hooks": [
                { "type": "command", "command": "touch ran", "if": "Edit(*.ts)" },
                { "type": "command", "command": "touch ran", "if": "MultiEdit(*.ts)" },
                { "type": "command", "command": "touch ran", "if": "Write(*.ts)" }
              ]
            }
          ]
        }
      }
  effect: Every edit is covered.
  probe:
    args: [--permission-mode, acceptEdits]
    turns:
      - tool: Write
        input: { file_path: '{{project}}/a.ts', content: x }
    works: { exists: ran }

- title: Glob with an escaped dot
  files:
    .claude/settings.json: |
      {
        "hooks": {
          "PreToolUse": [
            {
              "matcher": "Write",
              "hooks": [{ "type": "command", "command": "touch ran", "if": "Write(*\\.ts)" }]
            }
          ]
        }
      }
  effect: The backslash escapes the dot in a glob too.
  probe:
    args: [--permission-mode, acceptEdits]
    turns:
      - tool: Write
        input: { file_path: '{{project}}/a.ts', content: x }
    works: { exists: ran }
