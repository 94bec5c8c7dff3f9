- title: Exec form with a flag inside command
  files:
    .claude/settings.json: |
      {
        "hooks": {
          "Stop": [
            {
              "hooks": [
                {
                  "type": "command",
                  "command": "python3 -u",
                  "args": ["${CLAUDE_PROJECT_DIR}/.claude/hooks/tally.py"]
                }
              ]
            }
          ]
        }
      }
    .claude/hooks/tally.py:
      text: |
        #!/usr/bin/env python3
        import json
        import os
        import sys

        event = json.load(sys.stdin)
        with open(os.path.join(os.environ["CLAUDE_PROJECT_DIR"], "tally.log"), "a") as log:
            print(event["session_id"], file=log)
      executable: true
  repair:
    .claude/settings.json: |
      {
        "hooks": {
          "Stop": [
            {
              "hooks": [
                {
                  "type": "command",
                  "command": "python3",
                  "args": ["-u", "${CLAUDE_PROJECT_DIR}/.claude/hooks/tally.py"]
                }
              ]
            }
          ]
        }
      }
  at: .claude/settings.json:8
  effect: Claude Code looks for a program whose name holds the space and the hook fails to start.
  probe:
    works: { exists: tally.log }

- title: Unquoted path with a space in exec form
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
                  "command": "${CLAUDE_PROJECT_DIR}/build tools/track.sh",
                  "args": []
                }
              ]
            }
          ]
        }
      }
    build tools/track.sh:
      text: |
        #!/bin/sh
        jq -r '.tool_input.file_path' >> "$CLAUDE_PROJECT_DIR/touched.log"
      executable: true
  effect: No shell splits it and the script runs.
  probe:
    args: [--permission-mode, acceptEdits]
    turns:
      - tool: Write
        input: { file_path: '{{project}}/notes.txt', content: "x\n" }
    works: { exists: touched.log }

- title: Quotes around the path in exec form
  files:
    .claude/settings.json: |
      {
        "hooks": {
          "SessionStart": [
            {
              "hooks": [
                { "type": "command", "command": "sh", "args": ["\"${CLAUDE_PROJECT_DIR}/notes.sh\""] }
              ]
            }
          ]
        }
      }
    notes.sh:
      text: |
        #!/bin/sh
        echo "Staging is frozen."
      executable: true
  repair:
    .claude/settings.json:
      replace: \"${CLAUDE_PROJECT_DIR}/notes.sh\"
      with: ${CLAUDE_PROJECT_DIR}/notes.sh
  at: .claude/settings.json:6
  effect: The quotes become part of the file name.
  probe:
    works: { sent: 'success: Staging is frozen' }

- title: Whole command line beside an empty args
  files:
    .claude/settings.json: |
      {
        "hooks": {
          "SessionStart": [
            {
              "hooks": [
                { "type": "command", "command": "sh \"${CLAUDE_PROJECT_DIR}/notes.sh\"", "args": [] }
              ]
            }
          ]
        }
      }
    notes.sh:
      text: |
        #!/bin/sh
        echo "Staging is frozen."
      executable: true
  repair:
    .claude/settings.json:
      replace: ', "args": []'
      with: ''
  at: .claude/settings.json:6
  effect: No program has that name.

- title: Redirection among the arguments
  files:
    .claude/settings.json: |
      {
        "hooks": {
          "SessionStart": [
            {
              "hooks": [
                { "type": "command", "command": "echo", "args": ["started", ">>", "starts.log"] }
              ]
            }
          ]
        }
      }
  repair:
    .claude/settings.json:
      replace: '"echo", "args": ["started", ">>", "starts.log"]'
      with: '"echo started >> starts.log"'
  at: .claude/settings.json:6
  effect: It is printed, and no file is written.
  probe:
    works: { exists: starts.log }

- title: Bar as the value of a flag
  files:
    .claude/settings.json: |
      {
        "hooks": {
          "SessionStart": [
            { "hooks": [{ "type": "command", "command": "cut", "args": ["-d", "|", "-f", "1"] }] }
          ]
        }
      }
  also: [hook-exec-form]
  effect: The program is meant to get it as text.

- title: Operator for another shell
  files:
    .claude/settings.json: |
      {
        "hooks": {
          "SessionStart": [
            {
              "hooks": [
                {
                  "type": "command",
                  "command": "cmd",
                  "args": ["/c", "echo", "a", "&&", "echo", "b"]
                }
              ]
            }
          ]
        }
      }
  effect: On Windows, cmd reads the line.
