- title: Progress line before the decision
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
        echo "Checking $path"
        if [[ "$path" == *.lock ]]; then
          echo '{"hookSpecificOutput":{"hookEventName":"PreToolUse","permissionDecision":"deny","permissionDecisionReason":"Lock files are generated"}}'
        fi
        exit 0
      executable: true
  repair:
    .claude/hooks/guard.sh:
      replace: '"Checking $path"'
      with: '"Checking $path" >&2'
  at: .claude/hooks/guard.sh:3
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

- title: Log line after the decision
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
        console.log(JSON.stringify({ decision: 'block', reason: 'Generated' }));
        console.log('refused');
      }
  repair:
    .claude/hooks/guard.mjs:
      replace: log('refused')
      with: error('refused')
  at: .claude/hooks/guard.mjs:6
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

- title: Python dict printed as it is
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
          print({"decision": "block", "reason": "Generated"})
  repair:
    .claude/hooks/guard.py:
      replace: '{"decision": "block", "reason": "Generated"}'
      with: 'json.dumps({"decision": "block", "reason": "Generated"})'
  at: .claude/hooks/guard.py:6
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

- title: Text on another path, and text that is captured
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
        label() { echo "lock file"; }
        path=$(jq -r '.tool_input.file_path // ""')
        kind=$(label)
        if [[ "$path" != *.lock ]]; then
          echo "not a $kind"
          exit 0
        fi
        echo '{"hookSpecificOutput":{"hookEventName":"PreToolUse","permissionDecision":"deny","permissionDecisionReason":"Lock files are generated"}}'
      executable: true
  effect: The write is refused.

- title: Text and JSON in different cases of a switch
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
        switch (event.tool_name) {
          case 'Edit':
            console.log('edited');
            break;
          default:
            console.log(JSON.stringify({ decision: 'block', reason: 'Generated' }));
        }
      }
  effect: The write is refused.

- title: Text in a function that is defined first and called last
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
        passed() { echo "ok"; }
        path=$(jq -r '.tool_input.file_path // ""')
        if [[ "$path" == *.lock ]]; then
          echo '{"hookSpecificOutput":{"hookEventName":"PreToolUse","permissionDecision":"deny","permissionDecisionReason":"Lock files are generated"}}'
          exit 0
        fi
        passed
      executable: true
  effect: The write is refused.

- title: Text before a helper that denies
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
        deny() { echo '{"hookSpecificOutput":{"hookEventName":"PreToolUse","permissionDecision":"deny","permissionDecisionReason":"Lock files are generated"}}'; }
        path=$(jq -r '.tool_input.file_path // ""')
        if [[ "$path" == *.lock ]]; then
          echo "Refusing $path"
          deny
        fi
        exit 0
      executable: true
  repair:
    .claude/hooks/guard.sh:
      replace: '"Refusing $path"'
      with: '"Refusing $path" >&2'
  at: .claude/hooks/guard.sh:5
  effect: The write goes ahead.

- title: JSON with single quotes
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
          echo "{'decision': 'block'}"
        fi
        exit 0
      executable: true
  repair:
    .claude/hooks/guard.sh:
      replace: '"{''decision'': ''block''}"'
      with: '''{"decision": "block"}'''
  at: .claude/hooks/guard.sh:4
  effect: The write goes ahead.
