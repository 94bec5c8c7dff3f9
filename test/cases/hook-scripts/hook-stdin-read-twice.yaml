- title: Two jq calls on stdin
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
        tool=$(jq -r .tool_name)
        path=$(jq -r .tool_input.file_path)
        if [[ "$path" == *.lock ]]; then
          echo "$tool may not change lock files" >&2
          exit 2
        fi
        exit 0
      executable: true
  repair:
    .claude/hooks/guard.sh:
      replace: |-
        tool=$(jq -r .tool_name)
        path=$(jq -r .tool_input.file_path)
      with: |-
        input=$(cat)
        tool=$(jq -r .tool_name <<< "$input")
        path=$(jq -r .tool_input.file_path <<< "$input")
  at: .claude/hooks/guard.sh:3
  effect: The second jq gets nothing, so the write goes ahead.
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

- title: Payload logged before the guard gets it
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
                  "command": "cat >> \"$HOME/hooks.log\"; \"$CLAUDE_PROJECT_DIR/.claude/hooks/guard.sh\""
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
    .claude/settings.json:
      replace: cat >> \"$HOME/hooks.log\";
      with: tee -a \"$HOME/hooks.log\" |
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

- title: Python reads stdin for a log, then parses it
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

      raw = sys.stdin.read()
      event = json.load(sys.stdin)
      if event["tool_input"]["file_path"].endswith(".lock"):
          print("Lock files are generated", file=sys.stderr)
          sys.exit(2)
  repair:
    .claude/hooks/guard.py:
      replace: json.load(sys.stdin)
      with: json.loads(raw)
  at: .claude/hooks/guard.py:5
  effect: json.load raises.

- title: One read in each branch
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
        if command -v jq > /dev/null; then
          jq -r .cwd >&2
        else
          cat > /dev/null
        fi
      executable: true
  effect: Only one of them runs.

- title: Python waits for stdin, then reads it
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
      import select
      import sys

      select.select([sys.stdin], [], [], 1)
      event = json.load(sys.stdin)
      if event["tool_input"]["file_path"].endswith(".lock"):
          print("Lock files are generated", file=sys.stderr)
          sys.exit(2)
  effect: The write is refused.

- title: A substitution inside bash -c is made once
  files:
    .claude/settings.json: |
      {
        "hooks": {
          "PostToolUse": [
            {
              "matcher": "Write",
              "hooks": [
                {
                  "type": "command",
                  "command": "bash -c \"cp '$(jq -r .tool_input.file_path)' '$CLAUDE_PROJECT_DIR/copy.txt'\""
                }
              ]
            }
          ]
        }
      }
  effect: The outer shell reads stdin, and the inner one gets the path.
  probe:
    args: [--permission-mode, acceptEdits]
    turns:
      - tool: Write
        input: { file_path: '{{project}}/deps.lock', content: "x\n" }
      - tool: Write
        input: { file_path: '{{project}}/notes.txt', content: "x\n" }
    works:
      exists: copy.txt

- title: Stdin is put back before the second read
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
      import io, json, sys

      sys.stdin = io.StringIO(sys.stdin.read())
      if json.load(sys.stdin)["tool_input"]["file_path"].endswith(".lock"):
          print("Lock files are generated", file=sys.stderr)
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

- title: The second script only drains stdin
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
                  "command": "jq -r .tool_input.file_path >> edits.log; bash \"$CLAUDE_PROJECT_DIR/stamp.sh\""
                }
              ]
            }
          ]
        }
      }
    stamp.sh: |
      unused=$(cat)
      date > last-edit
  effect: Both do their work.
