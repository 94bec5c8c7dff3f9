- title: SessionStart hook that refuses to start
  files:
    .claude/settings.json: |
      {
        "hooks": {
          "SessionStart": [
            {
              "hooks": [
                {
                  "type": "command",
                  "command": "\"$CLAUDE_PROJECT_DIR/.claude/hooks/guard.sh\""
                }
              ]
            }
          ]
        }
      }
    .claude/hooks/guard.sh:
      text: |
        #!/usr/bin/env bash
        if [ ! -e "$CLAUDE_PROJECT_DIR/.approved" ]; then
          echo "Blocked: this checkout is not approved." >&2
          exit 2
        fi
      executable: true
  repair:
    .claude/settings.json:
      replace: SessionStart
      with: PreToolUse
  at: .claude/hooks/guard.sh:4
  effect: The session starts anyway.
  probe:
    args: [--permission-mode, acceptEdits]
    turns:
      - tool: Write
        input: { file_path: '{{project}}/notes.txt', content: "x\n" }
    works: { missing: notes.txt }

- title: PermissionRequest hook that denies with exit 2
  files:
    .claude/settings.json: |
      {
        "hooks": {
          "PermissionRequest": [
            {
              "matcher": "Edit|Write",
              "hooks": [
                {
                  "type": "command",
                  "command": "\"$CLAUDE_PROJECT_DIR/.claude/hooks/guard.sh\""
                }
              ]
            }
          ]
        }
      }
    .claude/hooks/guard.sh:
      text: |
        #!/usr/bin/env bash
        path=$(jq -r '.tool_input.file_path // ""')
        if [[ "$path" == *.lock ]]; then
          echo "Lock files are generated" >&2
          exit 2
        fi
        exit 0
      executable: true
  repair:
    .claude/hooks/guard.sh:
      replace: |-
        echo "Lock files are generated" >&2
          exit 2
      with: echo '{"hookSpecificOutput":{"hookEventName":"PermissionRequest","decision":{"behavior":"deny","message":"Lock files are generated"}}}'
  at: .claude/hooks/guard.sh:5
  effect: The request is not denied by the hook.
  probe:
    args: [--permission-mode, default]
    turns:
      - tool: Write
        input: { file_path: '{{project}}/deps.lock', content: "x\n" }
    works: { sent: Lock files are generated }

- title: Exit 2 for a missing tool
  files:
    .claude/settings.json: |
      {
        "hooks": {
          "SessionStart": [
            {
              "hooks": [
                {
                  "type": "command",
                  "command": "command -v jq > /dev/null || { echo \"jq not found\" >&2; exit 2; }"
                }
              ]
            }
          ]
        }
      }
  effect: The user is shown the message.

- title: Exit 2 that shows the user a notice at the start
  files:
    .claude/settings.json: |
      {
        "hooks": {
          "SessionStart": [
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
      if [ "$(git branch --show-current)" = main ]; then
        echo "You are on a protected branch." >&2
        exit 2
      fi
  also: [hook-exit-2-ignored]
  effect: The user sees the notice.
