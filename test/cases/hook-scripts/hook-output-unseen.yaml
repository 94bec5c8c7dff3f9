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

- title: JSON with a key of its own at the start of a session
  files:
    .claude/settings.json: |
      {
        "hooks": {
          "SessionStart": [
            {
              "hooks": [
                {
                  "type": "command",
                  "command": "echo '{\"context\": \"Releases are frozen.\"}'"
                }
              ]
            }
          ]
        }
      }
  repair:
    .claude/settings.json:
      replace: '{\"context\": \"Releases are frozen.\"}'
      with: Releases are frozen.
  at: .claude/settings.json:8
  effect: The object is dropped, not passed on as text.
  probe:
    works: { sent: Releases are frozen }

- title: Instruction in systemMessage
  files:
    .claude/settings.json: |
      {
        "hooks": {
          "UserPromptSubmit": [
            {
              "hooks": [
                {
                  "type": "command",
                  "command": "echo '{\"systemMessage\": \"Remember to use pnpm.\"}'"
                }
              ]
            }
          ]
        }
      }
  repair:
    .claude/settings.json:
      replace: '{\"systemMessage\": \"Remember to use pnpm.\"}'
      with: Remember to use pnpm.
  at: .claude/settings.json:8
  effect: Only the user sees it.
