- title: permissionDecision set to block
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
                  "command": "\"$CLAUDE_PROJECT_DIR/.claude/hooks/protect-lockfiles.sh\""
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
          echo '{"hookSpecificOutput":{"hookEventName":"PreToolUse","permissionDecision":"block","permissionDecisionReason":"Lock files are generated"}}'
        fi
        exit 0
      executable: true
  repair:
    .claude/hooks/protect-lockfiles.sh:
      replace: '"block"'
      with: '"deny"'
  at: .claude/hooks/protect-lockfiles.sh:4
  effect: The value is not a known decision and the write goes ahead.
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

- title: Top-level decision set to deny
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
          result = {"decision": "deny", "reason": "Lock files are generated"}
          json.dump(result, sys.stdout)
  repair:
    .claude/hooks/guard.py:
      replace: '"deny"'
      with: '"block"'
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

- title: Top-level decision set to ask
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
          result = {"decision": "ask", "reason": "Lock files are generated"}
          json.dump(result, sys.stdout)
  repair:
    .claude/hooks/guard.py:
      replace: '"decision": "ask", "reason": "Lock files are generated"'
      with: '"hookSpecificOutput": {"hookEventName": "PreToolUse", "permissionDecision": "ask"}'
  at: .claude/hooks/guard.py:6
  effect: The write goes ahead, and nobody is asked.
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

- title: Older top-level block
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
          printf '{"decision": "block", "reason": "%s is generated"}\n' "$path"
        fi
        exit 0
      executable: true
  effect: The write is refused.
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

- title: The decision is passed to a helper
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
                  "command": "node \"$CLAUDE_PROJECT_DIR/.claude/hooks/guard.js\""
                }
              ]
            }
          ]
        }
      }
    .claude/hooks/guard.js: |
      const event = JSON.parse(require('fs').readFileSync(0, 'utf8'));
      const path = event.tool_input.file_path;
      function answer(decision) {
        const hookSpecificOutput = { hookEventName: 'PreToolUse', permissionDecision: decision };
        console.log(JSON.stringify({ hookSpecificOutput }));
      }
      if (path.endsWith('.lock')) answer('block');
  repair:
    .claude/hooks/guard.js:
      replace: "'block'"
      with: "'deny'"
  at: .claude/hooks/guard.js:7
  effect: The write goes ahead.

- title: The decision reaches jq through --arg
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
                  "command": "bash \"$CLAUDE_PROJECT_DIR/.claude/hooks/guard.sh\""
                }
              ]
            }
          ]
        }
      }
    .claude/hooks/guard.sh: |
      #!/usr/bin/env bash
      path=$(jq -r '.tool_input.file_path')
      answer() {
        jq -n --arg d "$1" '{hookSpecificOutput: {hookEventName: "PreToolUse", permissionDecision: $d}}'
      }
      if [[ "$path" == *.lock ]]; then answer block; fi
  repair:
    .claude/hooks/guard.sh:
      replace: answer block
      with: answer deny
  at: .claude/hooks/guard.sh:6
  effect: The write goes ahead.

- title: A helper leaves early on a word of its own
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
                  "command": "node \"$CLAUDE_PROJECT_DIR/.claude/hooks/guard.js\""
                }
              ]
            }
          ]
        }
      }
    .claude/hooks/guard.js: |
      const event = JSON.parse(require('fs').readFileSync(0, 'utf8'));
      const path = event.tool_input.file_path;
      function answer(decision) {
        if (decision === 'skip') return;
        const hookSpecificOutput = { hookEventName: 'PreToolUse', permissionDecision: decision };
        console.log(JSON.stringify({ hookSpecificOutput }));
      }
      answer(path.endsWith('.lock') ? 'deny' : 'skip');

- title: A placeholder is always replaced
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
      import json, sys

      path = json.load(sys.stdin)["tool_input"]["file_path"]
      decision = "unknown"
      if path.endswith(".lock"):
          decision = "block"
      else:
          decision = "approve"
      print(json.dumps({"decision": decision, "reason": "Lock files are generated"}))

- title: A value that only another mode prints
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
                  "command": "python3 \"$CLAUDE_PROJECT_DIR/.claude/hooks/hook.py\" log"
                }
              ]
            }
          ]
        }
      }
    .claude/hooks/hook.py: |
      import json, sys

      if sys.argv[1] == "report":
          print(json.dumps({"decision": "deny"}))
  also: [hook-output-value]
  effect: This hook prints nothing.
