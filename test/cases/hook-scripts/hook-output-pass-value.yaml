- title: Top-level decision set to allow
  files:
    .claude/settings.json: |
      {
        "hooks": {
          "PreToolUse": [
            {
              "matcher": "Edit|Write",
              "hooks": [
                {
                  "type": "command",
                  "command": "echo '{\"decision\": \"allow\"}'"
                }
              ]
            }
          ]
        }
      }
  repair:
    .claude/settings.json:
      replace: allow
      with: approve
  at: .claude/settings.json:9
  effect: Nothing is approved, so the write needs permission.
  probe:
    args: [--permission-mode, default]
    turns:
      - tool: Write
        input: { file_path: '{{project}}/notes.txt', content: "x\n" }
    works: { exists: notes.txt }
