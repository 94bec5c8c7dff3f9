- title: Guard marked async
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
                  "command": "\"$CLAUDE_PROJECT_DIR/.claude/hooks/no-dist.sh\"",
                  "async": true
                }
              ]
            }
          ]
        }
      }
    .claude/hooks/no-dist.sh:
      text: |
        #!/usr/bin/env bash
        file=$(jq -r '.tool_input.file_path')

        if [[ "$file" == */dist/* ]]; then
          echo "Build output is not edited by hand." >&2
          exit 2
        fi
        exit 0
      executable: true
  repair:
    .claude/settings.json:
      replace: |-
        ,
                    "async": true
      with: ''
  at: .claude/settings.json:10
  effect: A background hook cannot block, so the file is written.
  probe:
    args: [--permission-mode, acceptEdits]
    turns:
      - tool: Write
        input: { file_path: '{{project}}/dist/app.js', content: "x\n" }
    works: { missing: dist/app.js }

- title: Async hook that denies in JSON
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
                  "command": "\"$CLAUDE_PROJECT_DIR/.claude/hooks/guard.sh\"",
                  "async": true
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
          echo '{"hookSpecificOutput":{"hookEventName":"PreToolUse","permissionDecision":"deny","permissionDecisionReason":"Lock files are generated"}}'
        fi
        exit 0
      executable: true
  repair:
    .claude/settings.json:
      replace: '"async": true'
      with: '"async": false'
  at: .claude/settings.json:10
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

- title: Async logger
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
                  "command": "jq -c . >> \"$HOME/tools.log\"",
                  "async": true
                }
              ]
            }
          ]
        }
      }
  effect: It has nothing to block.

- title: An async logger that exits with 2 on bad usage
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
                  "command": "bash \"$CLAUDE_PROJECT_DIR/.claude/hooks/hook.sh\" calls.log",
                  "async": true
                }
              ]
            }
          ]
        }
      }
    .claude/hooks/hook.sh: |
      [ $# -eq 1 ] || exit 2
      cat >> "$1"
  effect: The call is logged.
