- title: 'Guard that answers block: true'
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
          echo '{"block": true, "reason": "Lock files are generated"}'
        fi
        exit 0
      executable: true
  repair:
    .claude/hooks/guard.sh:
      replace: '"block": true'
      with: '"decision": "block"'
  at: .claude/hooks/guard.sh:4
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

- title: PermissionRequest answered like PreToolUse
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
                  "command": "echo '{\"hookSpecificOutput\":{\"hookEventName\":\"PermissionRequest\",\"permissionDecision\":\"allow\"}}'"
                }
              ]
            }
          ]
        }
      }
  repair:
    .claude/settings.json:
      replace: \"permissionDecision\":\"allow\"
      with: \"decision\":{\"behavior\":\"allow\"}
  at: .claude/settings.json:9
  effect: The request is not approved.
  probe:
    args: [--permission-mode, default]
    turns:
      - tool: Write
        input: { file_path: '{{project}}/notes.txt', content: "x\n" }
    works: { exists: notes.txt }

- title: Stop answered with permissionDecision
  files:
    .claude/settings.json: |
      {
        "hooks": {
          "Stop": [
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
        [ "$(jq -r .stop_hook_active)" = true ] && exit 0
        echo '{"hookSpecificOutput":{"hookEventName":"Stop","permissionDecision":"deny"}}'
      executable: true
  repair:
    .claude/hooks/guard.sh:
      replace: '{"hookSpecificOutput":{"hookEventName":"Stop","permissionDecision":"deny"}}'
      with: '{"decision":"block","reason":"Run the tests first."}'
  at: .claude/hooks/guard.sh:3
  effect: Claude stops.

- title: Extra key beside a real decision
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
          echo '{"block": true, "decision": "block", "reason": "Generated"}'
        fi
        exit 0
      executable: true
  effect: The write is refused.

- title: Block decision on SessionStart
  files:
    .claude/settings.json: |
      {
        "hooks": {
          "SessionStart": [
            {
              "hooks": [
                {
                  "type": "command",
                  "command": "test -e .approved || echo '{\"decision\": \"block\", \"reason\": \"Not approved\"}'"
                }
              ]
            }
          ]
        }
      }
  repair:
    .claude/settings.json:
      replace: SessionStart
      with: UserPromptSubmit
  at: .claude/settings.json:8
  effect: The session starts anyway.

- title: A report in JSON, where the exit code decides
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
      def report():
          print(json.dumps({"blocked": True}))
          print("Lock files are generated", file=sys.stderr)

      if path.endswith(".lock"):
          report()
          sys.exit(2)
  effect: The write is refused.
  probe:
    args: [--permission-mode, acceptEdits]
    turns:
      - tool: Write
        input: { file_path: '{{project}}/deps.lock', content: "x\n" }
      - tool: Write
        input: { file_path: '{{project}}/notes.txt', content: "x\n" }
    works:
      - missing: deps.lock
      - exists: notes.txt
