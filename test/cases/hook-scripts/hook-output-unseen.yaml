- title: Reminder echoed after an edit
  files:
    .claude/settings.json: |
      {
        "hooks": {
          "PostToolUse": [
            {
              "matcher": "Edit|Write",
              "hooks": [
                {
                  "type": "command",
                  "command": "echo 'Remember to update the changelog.'"
                }
              ]
            }
          ]
        }
      }
  repair:
    .claude/settings.json:
      replace: Remember to update the changelog.
      with: '{\"hookSpecificOutput\":{\"hookEventName\":\"PostToolUse\",\"additionalContext\":\"Remember to update the changelog.\"}}'
  at: .claude/settings.json:9
  effect: Claude never sees it.
  probe:
    args: [--permission-mode, acceptEdits]
    turns:
      - tool: Write
        input: { file_path: '{{project}}/notes.txt', content: "x\n" }
    works: { sent: Remember to update }

- title: Reminder at the start of a session
  files:
    .claude/settings.json: |
      {
        "hooks": {
          "SessionStart": [
            {
              "hooks": [
                {
                  "type": "command",
                  "command": "echo 'Remember to update the changelog.'"
                }
              ]
            }
          ]
        }
      }
  effect: Claude sees it.

- title: Progress line after an edit
  files:
    .claude/settings.json: |
      {
        "hooks": {
          "PostToolUse": [
            {
              "matcher": "Edit|Write",
              "hooks": [
                {
                  "type": "command",
                  "command": "echo 'Formatted.'"
                }
              ]
            }
          ]
        }
      }
  effect: It is for the log.
