- title: Edit rule under a Write matcher
  files:
    .claude/settings.json: |
      {
        "hooks": {
          "PreToolUse": [
            {
              "matcher": "Write",
              "hooks": [{ "type": "command", "command": "touch ran", "if": "Edit(*.md)" }]
            }
          ]
        }
      }
  repair:
    .claude/settings.json:
      replace: Edit(*.md)
      with: Write(*.md)
  at: .claude/settings.json:6
  effect: The hook never runs.
  probe:
    args: [--permission-mode, acceptEdits]
    turns:
      - tool: Write
        input: { file_path: '{{project}}/notes.md', content: x }
    works: { exists: ran }

- title: Former name in the matcher
  files:
    .claude/settings.json: |
      {
        "hooks": {
          "PreToolUse": [
            {
              "matcher": "Task",
              "hooks": [{ "type": "command", "command": "touch ran", "if": "Agent" }]
            }
          ]
        }
      }
  effect: Both name the Agent tool.

- title: Pattern that covers the tool without naming it
  files:
    .claude/settings.json: |
      {
        "hooks": {
          "PreToolUse": [
            {
              "matcher": "Ba.*",
              "hooks": [{ "type": "command", "command": "touch ran", "if": "Bash(ls *)" }]
            }
          ]
        }
      }
  effect: Both hold for Bash.
  probe:
    turns:
      - tool: Bash
        input: { command: ls }
    works: { exists: ran }
