- title: permissionDecision printed at the top level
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
                  "command": "python3 \"$CLAUDE_PROJECT_DIR/.claude/hooks/freeze_migrations.py\""
                }
              ]
            }
          ]
        }
      }
    .claude/hooks/freeze_migrations.py: |
      import json
      import sys

      event = json.load(sys.stdin)
      if "/migrations/" in event["tool_input"]["file_path"]:
          print(json.dumps({
              "permissionDecision": "deny",
              "permissionDecisionReason": "Migrations are frozen this week.",
          }))
  repair:
    .claude/hooks/freeze_migrations.py:
      replace: |-
        "permissionDecision": "deny",
                "permissionDecisionReason": "Migrations are frozen this week.",
      with: |-
        "hookSpecificOutput": {
                    "hookEventName": "PreToolUse",
                    "permissionDecision": "deny",
                    "permissionDecisionReason": "Migrations are frozen this week."
                },
  at: .claude/hooks/freeze_migrations.py:7
  effect: The field counts only inside hookSpecificOutput, so the write goes ahead.
  probe:
    args: [--permission-mode, acceptEdits]
    turns:
      - tool: Write
        input: { file_path: '{{project}}/migrations/004.sql', content: "x\n" }
    works: { missing: migrations/004.sql }

- title: additionalContext at the top level, through a helper
  files:
    .claude/settings.json: |
      {
        "hooks": {
          "SessionStart": [
            {
              "hooks": [
                {
                  "type": "command",
                  "command": "node \"$CLAUDE_PROJECT_DIR/.claude/hooks/context.mjs\""
                }
              ]
            }
          ]
        }
      }
    .claude/hooks/context.mjs: |
      function emit(output) {
        process.stdout.write(JSON.stringify(output));
      }

      emit({ additionalContext: 'Releases are frozen.' });
  repair:
    .claude/hooks/context.mjs:
      replace: "additionalContext: 'Releases are frozen.'"
      with: "hookSpecificOutput: { hookEventName: 'SessionStart', additionalContext: 'Releases are frozen.' }"
  at: .claude/hooks/context.mjs:5
  effect: The context is dropped.
  probe:
    works: { sent: Releases are frozen }

- title: Stop decision inside hookSpecificOutput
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
        echo '{"hookSpecificOutput":{"hookEventName":"Stop","decision":"block","reason":"Run the tests first."}}'
      executable: true
  repair:
    .claude/hooks/guard.sh:
      replace: '{"hookSpecificOutput":{"hookEventName":"Stop","decision":"block","reason":"Run the tests first."}}'
      with: '{"decision":"block","reason":"Run the tests first."}'
  at: .claude/hooks/guard.sh:3
  effect: Claude stops.
  probe:
    works: { sent: Run the tests first }

- title: One form for each program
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
        if [ -n "$CURSOR_PLUGIN_ROOT" ]; then
          echo '{"additionalContext": "Hello"}'
        else
          echo '{"hookSpecificOutput": {"hookEventName": "SessionStart", "additionalContext": "Hello"}}'
        fi
      executable: true
  effect: Claude Code gets the form that it reads.

- title: Same keys in a log entry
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
                  "command": "python3 \"$CLAUDE_PROJECT_DIR/.claude/hooks/guard.py\""
                }
              ]
            }
          ]
        }
      }
    .claude/hooks/guard.py: |
      import json
      import sys

      event = json.load(sys.stdin)
      if event["tool_input"]["file_path"].endswith(".lock"):
          with open("audit.log", "a") as log:
              print(json.dumps({"permissionDecision": "deny"}), file=log)
          sys.exit(2)
  effect: The log is not output.

- title: Decision added to an empty dict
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
                  "command": "python3 \"$CLAUDE_PROJECT_DIR/.claude/hooks/guard.py\""
                }
              ]
            }
          ]
        }
      }
    .claude/hooks/guard.py: |
      import json
      import sys

      event = json.load(sys.stdin)
      if event["tool_input"]["file_path"].endswith(".lock"):
          out = {}
          out["permissionDecision"] = "deny"
          print(json.dumps(out))
  repair:
    .claude/hooks/guard.py:
      replace: '["permissionDecision"] = "deny"'
      with: '["decision"] = "block"'
  at: .claude/hooks/guard.py:7
  effect: The write goes ahead.

- title: A decision is spread into hookSpecificOutput
  files:
    .claude/settings.json: |
      {
        "hooks": {
          "Stop": [
            {
              "hooks": [
                {
                  "type": "command",
                  "command": "python3 \"$CLAUDE_PROJECT_DIR/.claude/hooks/finish.py\""
                }
              ]
            }
          ]
        }
      }
    .claude/hooks/finish.py: |
      import json, sys

      if not json.load(sys.stdin)["stop_hook_active"]:
          hold = dict(decision="block", reason="Run the tests first")
          print(json.dumps({"hookSpecificOutput": {"hookEventName": "Stop", **hold}}))
  repair:
    .claude/hooks/finish.py:
      replace: '{"hookSpecificOutput": {"hookEventName": "Stop", **hold}}'
      with: hold
  at: .claude/hooks/finish.py:4
  effect: Claude stops.

- title: Context on an event that passes no text to Claude
  files:
    .claude/settings.json: |
      {
        "hooks": {
          "ConfigChange": [
            {
              "hooks": [
                {
                  "type": "command",
                  "command": "python3 \"$CLAUDE_PROJECT_DIR/.claude/hooks/notice.py\""
                }
              ]
            }
          ]
        }
      }
    .claude/hooks/notice.py: |
      import json

      print(json.dumps({"additionalContext": "The settings have changed."}))
  repair:
    .claude/hooks/notice.py:
      replace: '{"additionalContext": "The settings have changed."}'
      with: '{}'
  at: .claude/hooks/notice.py:3
  effect: Claude is not told, at either level.

- title: A second spelling beside a decision that works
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
          print(json.dumps({"decision": "block", "reason": "Generated", "permissionDecision": "deny"}))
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
