- title: Hook reads the edited file from $CLAUDE_FILE_PATHS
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
                  "command": "cp \"$CLAUDE_FILE_PATHS\" \"$CLAUDE_FILE_PATHS.bak\""
                }
              ]
            }
          ]
        }
      }
  repair:
    .claude/settings.json:
      replace: cp \"$CLAUDE_FILE_PATHS\" \"$CLAUDE_FILE_PATHS.bak\"
      with: file=$(jq -r .tool_input.file_path); cp \"$file\" \"$file.bak\"
  at: .claude/settings.json:9
  effect: The variable is never set, so no copy is made.
  probe:
    args: [--permission-mode, acceptEdits]
    turns:
      - tool: Write
        input: { file_path: '{{project}}/notes.txt', content: "x\n" }
    works: { exists: notes.txt.bak }

- title: Python guard reads CLAUDE_TOOL_INPUT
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
      import os
      import sys

      tool_input = json.loads(os.environ.get("CLAUDE_TOOL_INPUT", "{}"))
      if tool_input.get("file_path", "").endswith(".lock"):
          sys.exit(2)
  repair:
    .claude/hooks/guard.py:
      replace: json.loads(os.environ.get("CLAUDE_TOOL_INPUT", "{}"))
      with: json.load(sys.stdin)["tool_input"]
  at: .claude/hooks/guard.py:5
  effect: The input is always empty, so the write goes ahead.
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

- title: Session id under the name that skills use
  files:
    .claude/settings.json: |
      {
        "hooks": {
          "SessionStart": [
            {
              "hooks": [
                {
                  "type": "command",
                  "command": "echo \"session=$CLAUDE_SESSION_ID;\""
                }
              ]
            }
          ]
        }
      }
  repair:
    .claude/settings.json:
      replace: CLAUDE_SESSION_ID
      with: CLAUDE_CODE_SESSION_ID
  at: .claude/settings.json:8
  effect: The log line has no id.
  probe:
    works: { sent: 'session=[0-9a-f-]{36};' }

- title: Variable inside bash -c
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
                  "command": "bash -c 'gofmt -w \"${CLAUDE_TOOL_INPUT_FILE_PATH}\"'"
                }
              ]
            }
          ]
        }
      }
  repair:
    .claude/settings.json:
      replace: ${CLAUDE_TOOL_INPUT_FILE_PATH}
      with: $(jq -r .tool_input.file_path)
  at: .claude/settings.json:9
  effect: Nothing is formatted.

- title: Variable inside node -e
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
                  "command": "node -e \"console.error(process.env.CLAUDE_FILE_PATH)\""
                }
              ]
            }
          ]
        }
      }
  repair:
    .claude/settings.json:
      replace: process.env.CLAUDE_FILE_PATH
      with: process.cwd()
  at: .claude/settings.json:9
  effect: The path is undefined.

- title: Variable that the command itself sets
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
                  "command": "CLAUDE_FILE_PATH=$(jq -r .tool_input.file_path) \"$CLAUDE_PROJECT_DIR/.claude/hooks/guard.sh\""
                }
              ]
            }
          ]
        }
      }
    .claude/hooks/guard.sh:
      text: |
        #!/usr/bin/env bash
        path="$CLAUDE_FILE_PATH"
        if [[ "$path" == *.lock ]]; then
          echo "Lock files are generated" >&2
          exit 2
        fi
        exit 0
      executable: true
  effect: The write is refused.

- title: Variable that the settings set
  files:
    .claude/settings.json: |
      {
        "env": { "CLAUDE_PROJECT_ROOT": "/srv/app" },
        "hooks": {
          "SessionStart": [
            {
              "hooks": [
                {
                  "type": "command",
                  "command": "ls \"$CLAUDE_PROJECT_ROOT\""
                }
              ]
            }
          ]
        }
      }
  effect: The value comes from env.

- title: Variable named in a comment and kept as a fallback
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
        # $CLAUDE_TOOL_INPUT is never set.
        path=$(jq -r '.tool_input.file_path // ""')
        path="${path:-$CLAUDE_FILE_PATH}"
        if [[ "$path" == *.lock ]]; then
          echo "Lock files are generated" >&2
          exit 2
        fi
        exit 0
      executable: true
  effect: The write is refused.

- title: Variable named in a docstring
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
      """Reads stdin, not os.environ["CLAUDE_TOOL_INPUT"]; never sys.exit(1)."""
      import json
      import sys

      event = json.load(sys.stdin)
      if event["tool_input"]["file_path"].endswith(".lock"):
          print("Lock files are generated", file=sys.stderr)
          sys.exit(2)
  effect: The write is refused.

- title: Variable in code given in exec form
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
                  "command": "node",
                  "args": ["-e", "console.error(process.env.CLAUDE_TOOL_NAME)"]
                }
              ]
            }
          ]
        }
      }
  repair:
    .claude/settings.json:
      replace: process.env.CLAUDE_TOOL_NAME
      with: process.cwd()
  at: .claude/settings.json:10
  effect: The name is undefined.

- title: The first of two places in which a script is looked for
  files:
    .claude/hooks/greet.sh: echo hello
    .claude/settings.json: |
      {
        "hooks": {
          "SessionStart": [
            {
              "hooks": [
                {
                  "type": "command",
                  "command": "s=\"${CLAUDE_SKILL_DIR}/greet.sh\"; [ -f \"$s\" ] || s=\"$CLAUDE_PROJECT_DIR/.claude/hooks/greet.sh\"; sh \"$s\""
                }
              ]
            }
          ]
        }
      }
  also: [hook-variable-doubtful]
  effect: The first path is not found, and the script runs from the second.

- title: A sourced file sets the variable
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
                  "command": "bash \"$CLAUDE_PROJECT_DIR/.claude/hooks/hook.sh\""
                }
              ]
            }
          ]
        }
      }
    .claude/hooks/hook.sh: |
      . "$CLAUDE_PROJECT_DIR/.claude/hooks/paths.sh"
      date > "$CLAUDE_PROJECT_ROOT/last-edit"
    .claude/hooks/paths.sh: |
      CLAUDE_PROJECT_ROOT=$PWD
  also: [hook-variable-doubtful]
  effect: The file is written.

- title: A switch that the user exports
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
                  "command": "bash \"$CLAUDE_PROJECT_DIR/.claude/hooks/hook.sh\""
                }
              ]
            }
          ]
        }
      }
    .claude/hooks/hook.sh: |
      [ "$CLAUDE_TOOL_TRACE" = 1 ] && set -x
      date > last-edit
  also: [hook-variable-doubtful]
  effect: The hook works with or without it.

- title: An old variable that stdin fills in for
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
                  "command": "node \"$CLAUDE_PROJECT_DIR/.claude/hooks/hook.js\""
                }
              ]
            }
          ]
        }
      }
    .claude/hooks/hook.js: |
      let text = process.env.CLAUDE_TOOL_INPUT;
      if (!text) {
        text = '';
        process.stdin.on('data', (chunk) => (text += chunk));
      }
  effect: The payload is read from stdin.
