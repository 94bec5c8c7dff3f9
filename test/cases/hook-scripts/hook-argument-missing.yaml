- title: Guard script that expects the path as its first argument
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
        path="$1"
        if [[ "$path" == *.lock ]]; then
          echo "Lock files are generated" >&2
          exit 2
        fi
        exit 0
      executable: true
  repair:
    .claude/hooks/protect-lockfiles.sh:
      replace: path="$1"
      with: path=$(jq -r '.tool_input.file_path // ""')
  at: .claude/hooks/protect-lockfiles.sh:2
  effect: Hooks get their input on stdin, so the path is empty and nothing is ever blocked.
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

- title: Python guard that reads sys.argv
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

      path = sys.argv[1] if len(sys.argv) > 1 else ""
      if path.endswith(".lock"):
          sys.exit(2)
  repair:
    .claude/hooks/guard.py:
      replace: sys.argv[1] if len(sys.argv) > 1 else ""
      with: json.load(sys.stdin)["tool_input"]["file_path"]
  at: .claude/hooks/guard.py:4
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

- title: Inline command with $1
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
                  "command": "gofmt -w \"$1\""
                }
              ]
            }
          ]
        }
      }
  repair:
    .claude/settings.json:
      replace: $1
      with: $(jq -r .tool_input.file_path)
  at: .claude/settings.json:9
  effect: Nothing is formatted.

- title: Argument that the command passes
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
                  "command": "\"$CLAUDE_PROJECT_DIR/.claude/hooks/guard.sh\" \"$(jq -r .tool_input.file_path)\""
                }
              ]
            }
          ]
        }
      }
    .claude/hooks/guard.sh:
      text: |
        #!/usr/bin/env bash
        path="$1"
        if [[ "$path" == *.lock ]]; then
          echo "Lock files are generated" >&2
          exit 2
        fi
        exit 0
      executable: true
  effect: The write is refused.

- title: Argument that xargs passes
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
                  "command": "jq -r .tool_input.file_path | xargs sh -c 'gofmt -w \"$1\"' _"
                }
              ]
            }
          ]
        }
      }
  effect: The file is formatted.

- title: A function's own argument, and an option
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
        log() { echo "$1" >> "$HOME/edits.log"; }
        if [ "$1" = "--verbose" ]; then set -x; fi
        log "edited"
      executable: true
  effect: The script runs with its defaults.

- title: Argument that is optional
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
        file="$1"
        if [ -z "$file" ]; then
          file=.
        fi
        gofmt -w "$file"
      executable: true
  effect: Without one, the whole project is formatted.

- title: The path is taken from argv.slice(2)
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
      const [file] = process.argv.slice(2);
      if (file?.endsWith('.lock')) {
        console.error('Lock files are generated');
        process.exit(2);
      }
  repair:
    .claude/hooks/guard.js:
      replace: const [file] = process.argv.slice(2);
      with: const file = JSON.parse(require('fs').readFileSync(0, 'utf8')).tool_input.file_path;
  at: .claude/hooks/guard.js:1
  effect: The write goes ahead.

- title: An optional target with a default in a ternary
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
                  "command": "python3 \"$CLAUDE_PROJECT_DIR/.claude/hooks/hook.py\""
                }
              ]
            }
          ]
        }
      }
    .claude/hooks/hook.py: |
      import sys

      target = sys.argv[1] if len(sys.argv) > 1 else "src"
      open("targets.log", "a").write(target)
  effect: The default is used.

- title: An argument that may be left empty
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
      target=$1
      git status --short $target > status.log
  also: [hook-argument-missing]
  effect: Without it, the whole project is listed.
