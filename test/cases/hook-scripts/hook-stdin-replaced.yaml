- title: Python guard in a here-document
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
        python3 - <<'PY'
        import json, sys
        if json.load(sys.stdin)["tool_input"]["file_path"].endswith(".lock"):
            sys.exit(2)
        PY
      executable: true
  repair:
    .claude/hooks/guard.sh:
      replace: |-
        - <<'PY'
        import json, sys
        if json.load(sys.stdin)["tool_input"]["file_path"].endswith(".lock"):
            sys.exit(2)
        PY
      with: |-
        -c '
        import json, sys
        if json.load(sys.stdin)["tool_input"]["file_path"].endswith(".lock"):
            sys.exit(2)
        '
  at: .claude/hooks/guard.sh:4
  effect: json.load fails, and the write goes ahead.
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

- title: Payload handed over in a variable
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
        PAYLOAD=$(cat) python3 - <<'PY'
        import json, os, sys
        if json.loads(os.environ["PAYLOAD"])["tool_input"]["file_path"].endswith(".lock"):
            sys.exit(2)
        PY
      executable: true
  effect: The write is refused.

- title: The here-document reads a copy of stdin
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
                  "command": "bash \"$CLAUDE_PROJECT_DIR/.claude/hooks/hook.sh\""
                }
              ]
            }
          ]
        }
      }
    .claude/hooks/hook.sh: |
      python3 - 3<&0 <<'PY'
      import json, os, sys
      if json.load(os.fdopen(3))["tool_input"]["file_path"].endswith(".lock"):
          sys.exit(2)
      PY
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
