- title: Guard that greps $TOOL_INPUT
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
                  "command": "if echo \"$TOOL_INPUT\" | grep -q \"deps.lock\"; then exit 2; fi"
                }
              ]
            }
          ]
        }
      }
  repair:
    .claude/settings.json:
      replace: echo \"$TOOL_INPUT\"
      with: jq -r .tool_input.file_path
  at: .claude/settings.json:9
  effect: The write goes ahead.
  probe:
    args: [--permission-mode, acceptEdits]
    turns:
      - tool: Write
        input: { file_path: '{{project}}/deps.lock', content: "x\n" }
      - tool: Write
        input: { file_path: '{{project}}/notes.txt', content: "x\n" }
    works:
      - { missing: deps.lock }
      - { exists: notes.txt }

- title: Default that is always taken
  files:
    .claude/settings.json: |
      {
        "hooks": {
          "SessionStart": [
            {
              "hooks": [
                {
                  "type": "command",
                  "command": "date >> \"$HOME/${CLAUDE_SESSION_ID:-default}.log\""
                }
              ]
            }
          ]
        }
      }
  repair:
    .claude/settings.json:
      replace: CLAUDE_SESSION_ID
      with: CLAUDE_CODE_SESSION_ID
  at: .claude/settings.json:8
  effect: Every session shares one log.

- title: Variables that the script fills itself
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
        read -r TOOL_NAME FILE_PATH < <(jq -r '"\(.tool_name) \(.tool_input.file_path)"')
        for FILE in $FILE_PATH; do echo "$TOOL_NAME $FILE" >&2; done
      executable: true
  effect: Both hold values.

- title: A default that is the right folder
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
      date > "${CLAUDE_PROJECT_ROOT:-$PWD}/last-edit"
  also: [hook-variable-doubtful]
  effect: The default is used.
