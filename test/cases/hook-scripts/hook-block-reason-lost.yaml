- title: Reason echoed to stdout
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
          echo "Lock files are generated"
          exit 2
        fi
        exit 0
      executable: true
  repair:
    .claude/hooks/guard.sh:
      replace: generated"
      with: generated" >&2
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

- title: Blocking hook whose stderr is redirected to stdout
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
                  "command": "\"$CLAUDE_PROJECT_DIR/.claude/hooks/protect-lockfiles.sh\" 2>&1"
                }
              ]
            }
          ]
        }
      }
    .claude/hooks/protect-lockfiles.sh:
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
      replace: ' 2>&1'
      with: ''
  at: .claude/settings.json:9
  effect: The write is blocked, but Claude is not told the reason.
  probe:
    args: [--permission-mode, acceptEdits]
    turns:
      - tool: Write
        input: { file_path: '{{project}}/deps.lock', content: "x\n" }
    works:
      - { missing: deps.lock }
      - { sent: Lock files are generated }

- title: Python reason printed to stdout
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
          print("Lock files are generated")
          sys.exit(2)
  repair:
    .claude/hooks/guard.py:
      replace: generated")
      with: generated", file=sys.stderr)
  at: .claude/hooks/guard.py:6
  effect: The write is blocked, but Claude is not told the reason.

- title: Reason in JSON that is no decision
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
                  "command": "node \"$CLAUDE_PROJECT_DIR/.claude/hooks/guard.mjs\""
                }
              ]
            }
          ]
        }
      }
    .claude/hooks/guard.mjs: |
      import { readFileSync } from 'node:fs';

      const event = JSON.parse(readFileSync(0, 'utf8'));
      if (event.tool_input.file_path.endsWith('.lock')) {
        console.log(JSON.stringify({ error: 'Lock files are generated' }));
        process.exit(2);
      }
  repair:
    .claude/hooks/guard.mjs:
      replace: console.log
      with: console.error
  at: .claude/hooks/guard.mjs:5
  effect: The write is blocked, but Claude is not told the reason.
  probe:
    args: [--permission-mode, acceptEdits]
    turns:
      - tool: Write
        input: { file_path: '{{project}}/deps.lock', content: "x\n" }
    works:
      - { missing: deps.lock }
      - { sent: Lock files are generated }

- title: Valid decision, then exit 2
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
          echo '{"hookSpecificOutput":{"hookEventName":"PreToolUse","permissionDecision":"deny","permissionDecisionReason":"Lock files are generated"}}'
          exit 2
        fi
        exit 0
      executable: true
  effect: The reason in the JSON reaches Claude.
  probe:
    args: [--permission-mode, acceptEdits]
    turns:
      - tool: Write
        input: { file_path: '{{project}}/deps.lock', content: "x\n" }
    works:
      - { missing: deps.lock }
      - { sent: Lock files are generated }

- title: Group redirected to stderr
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
          {
            echo "Lock files are generated"
          } >&2
          exit 2
        fi
        exit 0
      executable: true
  effect: Claude is told.

- title: Stdout that the command sends to stderr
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
                  "command": "\"$CLAUDE_PROJECT_DIR/.claude/hooks/guard.sh\" 1>&2"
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
          echo "Lock files are generated"
          exit 2
        fi
        exit 0
      executable: true
  effect: Claude is told.

- title: Helper that echoes its argument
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
        refuse() {
          echo "$1"
          exit 2
        }
        path=$(jq -r '.tool_input.file_path // ""')
        if [[ "$path" == *.lock ]]; then
          refuse "Lock files are generated"
        fi
        exit 0
      executable: true
  repair:
    .claude/hooks/guard.sh:
      replace: '"$1"'
      with: '"$1" >&2'
  at: .claude/hooks/guard.sh:3
  effect: The write is blocked, but Claude is not told the reason.

- title: Check whose complaint is merged into stdout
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
                  "command": "ls changelog.txt 2>&1 || exit 2"
                }
              ]
            }
          ]
        }
      }
  repair:
    .claude/settings.json:
      replace: ' 2>&1'
      with: ''
  at: .claude/settings.json:9
  effect: Claude is told that the hook failed, but not why.

- title: Python that sends all its output to stderr
  files:
    .claude/settings.json: |
      { "hooks": { "PreToolUse": [{ "hooks": [{ "type": "command", "command": "python3 \"$CLAUDE_PROJECT_DIR/guard.py\"" }] }] } }
    guard.py: |
      import json, sys

      sys.stdout = sys.stderr
      if "sudo" in json.load(sys.stdin)["tool_input"]["command"]:
          print("Blocked: no sudo.")
          sys.exit(2)
  effect: The reason reaches Claude.
