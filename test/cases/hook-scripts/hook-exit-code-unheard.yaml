- title: Check after an edit that fails with exit 1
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
          echo "Regenerate this file instead." >&2
          exit 1
        fi
        exit 0
      executable: true
  repair:
    .claude/hooks/guard.sh:
      replace: exit 1
      with: exit 2
  at: .claude/hooks/guard.sh:5
  effect: Claude is not told.
  probe:
    args: [--permission-mode, acceptEdits]
    turns:
      - tool: Write
        input: { file_path: '{{project}}/deps.lock', content: "x\n" }
    works: { sent: Regenerate this file }

- title: Silent guard with exit 1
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
          sys.exit(1)
  repair:
    .claude/hooks/guard.py:
      replace: exit(1)
      with: exit(2)
  at: .claude/hooks/guard.py:6
  effect: The write goes ahead.

- title: Notice with exit 1 beside a block with exit 2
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
        if [[ "$path" == *.md ]]; then
          echo "Docs changed." >&2
          exit 1
        fi
        if [[ "$path" == *.lock ]]; then
          echo "Lock files are generated" >&2
          exit 2
        fi
        exit 0
      executable: true
  effect: Both do what they say.

- title: Exit code chosen by an expression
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

      path = json.load(sys.stdin)["tool_input"]["file_path"]
      sys.exit(1 if path.endswith(".lock") else 0)
  repair:
    .claude/hooks/guard.py:
      replace: 1 if
      with: 2 if
  at: .claude/hooks/guard.py:5
  effect: The write goes ahead.

- title: A refusal is thrown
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
      if (path.endsWith('.lock')) {
        throw new Error('Blocked: generated');
      }
  repair:
    .claude/hooks/guard.js:
      replace: "throw new Error('Blocked: generated');"
      with: "console.error('Blocked: generated'); process.exit(2);"
  at: .claude/hooks/guard.js:4
  effect: The write goes ahead.

- title: A bare test command on Stop
  files:
    .claude/settings.json: |
      {
        "hooks": {
          "Stop": [
            {
              "hooks": [
                {
                  "type": "command",
                  "command": "npm test"
                }
              ]
            }
          ]
        }
      }
    package.json: |
      { "scripts": { "test": "echo totals are wrong && exit 1" } }
  repair:
    .claude/settings.json:
      replace: npm test
      with: jq -e .stop_hook_active > /dev/null && exit 0; npm test >&2 || exit 2
  at: .claude/settings.json:8
  effect: The tests fail with 1, and Claude stops without being told.
  probe:
    works:
      - sent: totals are wrong
      - maxRequests: 2

- title: A linter that fixes what it finds
  files:
    .claude/settings.json: |
      {
        "hooks": {
          "Stop": [
            {
              "hooks": [
                {
                  "type": "command",
                  "command": "npm run lint -- --fix"
                }
              ]
            }
          ]
        }
      }
    package.json: |
      { "scripts": { "lint": "true" } }
  effect: The files are tidied.

- title: Exit 1 when stdin cannot be read
  files:
    .claude/settings.json: |
      { "hooks": { "PostToolUse": [{ "hooks": [{ "type": "command", "command": "bash \"$CLAUDE_PROJECT_DIR/note.sh\"" }] }] } }
    note.sh: |
      input=$(cat) || exit 1
      echo "$input" >> calls.log
  effect: The hook only logs.
