- title: Edit rule meant to cover Write too
  files:
    .claude/settings.json: |
      {
        "hooks": {
          "PostToolUse": [
            {
              "matcher": "Edit|Write",
              "hooks": [{ "type": "command", "command": "touch ran", "if": "Edit(*.md)" }]
            }
          ]
        }
      }
  repair:
    .claude/settings.json: |
      {
        "hooks": {
          "PostToolUse": [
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
  effect: The hook misses files that are written whole.
  probe:
    args: [--permission-mode, acceptEdits]
    turns:
      - tool: Write
        input: { file_path: '{{project}}/notes.md', content: x }
    works: { exists: ran }
