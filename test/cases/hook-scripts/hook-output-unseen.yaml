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

- title: A reminder printed on Stop
  files:
    .claude/settings.json: |
      {
        "hooks": {
          "Stop": [
            {
              "hooks": [
                {
                  "type": "command",
                  "command": "echo Remember to update the changelog"
                }
              ]
            }
          ]
        }
      }
  repair:
    .claude/settings.json:
      replace: echo Remember to update the changelog
      with: jq -e .stop_hook_active > /dev/null && exit 0; echo '{\"hookSpecificOutput\":{\"hookEventName\":\"Stop\",\"additionalContext\":\"Remember to update the changelog\"}}'
  at: .claude/settings.json:8
  effect: Claude never reads it. The repair follows the advice, and Claude is sent back once.
  probe:
    works:
      - sent: Remember to update the changelog
      - maxRequests: 2

- title: A reminder for the user on Stop
  files:
    .claude/settings.json: |
      {
        "hooks": {
          "Stop": [
            {
              "hooks": [
                {
                  "type": "command",
                  "command": "bash \"$CLAUDE_PROJECT_DIR/.claude/hooks/hook.sh\""
                }
              ]
            }
          ]
        }
      }
    .claude/hooks/hook.sh: |
      echo '{"systemMessage":"Remember to push your branch."}'
  effect: The user reads it.

- title: Advice to install a missing program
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
                  "command": "bash \"$CLAUDE_PROJECT_DIR/.claude/hooks/hook.sh\""
                }
              ]
            }
          ]
        }
      }
    .claude/hooks/hook.sh: |
      if ! command -v shfmt > /dev/null; then
        echo "Please install shfmt." >&2
      fi
  effect: It is for whoever reads the log.

- title: A script that declares itself async
  files:
    .claude/settings.json: |
      { "hooks": { "SessionStart": [{ "hooks": [{ "type": "command", "command": "bash \"$CLAUDE_PROJECT_DIR/build.sh\"" }] }] } }
    build.sh: |
      echo '{"async": true, "asyncTimeout": 300000}'
      make
  effect: The line is meant for Claude Code, not for Claude.
