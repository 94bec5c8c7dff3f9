- title: Hook script with Windows line endings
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
                  "command": "\"$CLAUDE_PROJECT_DIR/.claude/hooks/record.sh\""
                }
              ]
            }
          ]
        }
      }
    .claude/hooks/record.sh:
      text: |
        #!/bin/bash
        jq -r '.tool_input.file_path' >> "$CLAUDE_PROJECT_DIR/record.log"
      executable: true
      crlf: true
  repair:
    .claude/hooks/record.sh:
      crlf: false
  at: .claude/hooks/record.sh:1
  effect: The interpreter named in the first line is not found and the hook does nothing.
  probe:
    args: [--permission-mode, acceptEdits]
    turns:
      - tool: Write
        input: { file_path: '{{project}}/notes.txt', content: "x\n" }
    works: { exists: record.log }

- title: Guard script checked out with Windows line endings
  files:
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
      crlf: true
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
  repair:
    .claude/hooks/protect-lockfiles.sh:
      crlf: false
  at: .claude/hooks/protect-lockfiles.sh:1
  effect: The interpreter named in the first line is not found, and the write goes ahead.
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

- title: Shell script with Windows line ends, handed to bash
  files:
    notes.sh:
      text: |
        if [ -d .git ]; then
          echo "Staging is frozen."
        fi
      crlf: true
    .claude/settings.json: |
      {
        "hooks": {
          "SessionStart": [
            {
              "hooks": [
                { "type": "command", "command": "bash \"$CLAUDE_PROJECT_DIR/notes.sh\"" }
              ]
            }
          ]
        }
      }
  repair:
    notes.sh:
      crlf: false
  at: notes.sh:3
  effect: Bash does not recognise "fi" and runs nothing.
  probe:
    works: { sent: 'success: Staging is frozen' }

- title: Windows line ends after env -S
  files:
    .claude/settings.json: |
      {
        "hooks": {
          "SessionStart": [
            {
              "hooks": [
                { "type": "command", "command": "\"$CLAUDE_PROJECT_DIR/notes.py\"" }
              ]
            }
          ]
        }
      }
    notes.py:
      text: |
        #!/usr/bin/env -S python3 -u
        print("Staging is frozen.")
      executable: true
      crlf: true
  effect: The carriage return is dropped as white space.

- title: Node script with Windows line endings
  files:
    .claude/settings.json: |
      {
        "hooks": {
          "SessionStart": [{ "hooks": [{ "type": "command", "command": "node mark.cjs" }] }]
        }
      }
    mark.cjs:
      text: |
        #!/usr/bin/env node
        require('fs').writeFileSync('ran', '');
      crlf: true
  effect: Node reads either kind.
  probe:
    works: { exists: ran }
