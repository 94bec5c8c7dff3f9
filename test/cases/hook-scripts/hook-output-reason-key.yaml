- title: Denial with reason inside hookSpecificOutput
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
        path=$(jq -r '.tool_input.file_path // ""')
        if [[ "$path" == *.lock ]]; then
          echo '{"hookSpecificOutput":{"hookEventName":"PreToolUse","permissionDecision":"deny","reason":"Lock files are generated"}}'
        fi
        exit 0
      executable: true
  repair:
    .claude/hooks/guard.sh:
      replace: '"reason"'
      with: '"permissionDecisionReason"'
  at: .claude/hooks/guard.sh:4
  effect: The write is blocked, but Claude is not told the reason.
  probe:
    args: [--permission-mode, acceptEdits]
    turns:
      - tool: Write
        input: { file_path: '{{project}}/deps.lock', content: "x\n" }
    works:
      - { missing: deps.lock }
      - { sent: Lock files are generated }

- title: Denial with reason at the top level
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
        path=$(jq -r '.tool_input.file_path // ""')
        if [[ "$path" == *.lock ]]; then
          echo '{"reason":"Generated","hookSpecificOutput":{"hookEventName":"PreToolUse","permissionDecision":"deny"}}'
        fi
        exit 0
      executable: true
  effect: Claude is told.

- title: A message beside the reason that is read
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
                  "command": "python3 \"$CLAUDE_PROJECT_DIR/.claude/hooks/hook.py\""
                }
              ]
            }
          ]
        }
      }
    .claude/hooks/hook.py: |
      import json, sys

      path = json.load(sys.stdin)["tool_input"]["file_path"]
      if path.endswith(".lock"):
          print(json.dumps({"decision": "block", "reason": "Lock files are generated", "message": "lock"}))
  effect: Claude is told why.
  probe:
    args: [--permission-mode, acceptEdits]
    turns:
      - tool: Write
        input: { file_path: '{{project}}/deps.lock', content: "x\n" }
      - tool: Write
        input: { file_path: '{{project}}/notes.txt', content: "x\n" }
    works:
      sent: Lock files are generated
