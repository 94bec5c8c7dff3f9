- title: main returns 2 to nobody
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

      def main():
          if path.endswith(".lock"):
              print("Lock files are generated", file=sys.stderr)
              return 2
          return 0

      if __name__ == "__main__":
          main()
  repair:
    .claude/hooks/guard.py:
      replace: '    main()'
      with: '    sys.exit(main())'
  at: .claude/hooks/guard.py:8
  effect: The write goes ahead.
  probe:
    args: [--permission-mode, acceptEdits]
    turns:
      - tool: Write
        input: { file_path: '{{project}}/deps.lock', content: x }
      - tool: Write
        input: { file_path: '{{project}}/notes.txt', content: x }
    works:
      - missing: deps.lock
      - exists: notes.txt

- title: exit 2 in a piped loop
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
      printf '%s\n' lock sum | while read -r suffix; do
        if [[ "$path" == *.$suffix ]]; then
          echo "Generated files are protected" >&2
          exit 2
        fi
      done
      exit 0
  repair:
    .claude/hooks/guard.sh:
      replace: done
      with: done || exit 2
  at: .claude/hooks/guard.sh:6
  effect: The write goes ahead.
  probe:
    args: [--permission-mode, acceptEdits]
    turns:
      - tool: Write
        input: { file_path: '{{project}}/deps.lock', content: x }
      - tool: Write
        input: { file_path: '{{project}}/notes.txt', content: x }
    works:
      - missing: deps.lock
      - exists: notes.txt

- title: A bare except catches the exit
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
      try:
          if path.endswith(".lock"):
              print("Lock files are generated", file=sys.stderr)
              sys.exit(2)
      except:
          pass
  repair:
    .claude/hooks/guard.py:
      replace: 'except:'
      with: 'except Exception:'
  at: .claude/hooks/guard.py:7
  effect: The write goes ahead.
  probe:
    args: [--permission-mode, acceptEdits]
    turns:
      - tool: Write
        input: { file_path: '{{project}}/deps.lock', content: x }
      - tool: Write
        input: { file_path: '{{project}}/notes.txt', content: x }
    works:
      - missing: deps.lock
      - exists: notes.txt

- title: A shell function returns 2 before exit 0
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
      check() {
        if [[ "$path" == *.lock ]]; then
          echo "Lock files are generated" >&2
          return 2
        fi
      }
      check
      exit 0
  repair:
    .claude/hooks/guard.sh:
      replace: exit 0
      with: exit $?
  at: .claude/hooks/guard.sh:6
  effect: The write goes ahead.
  probe:
    args: [--permission-mode, acceptEdits]
    turns:
      - tool: Write
        input: { file_path: '{{project}}/deps.lock', content: x }
      - tool: Write
        input: { file_path: '{{project}}/notes.txt', content: x }
    works:
      - missing: deps.lock
      - exists: notes.txt

- title: An async main whose code is dropped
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
      async function main() {
        if (!path.endsWith('.lock')) return 0;
        if (path) {
          console.error('Blocked: lock files are generated');
          return 2;
        }
      }
      main().catch(console.error);
  repair:
    .claude/hooks/guard.js:
      replace: main().catch
      with: main().then(process.exit).catch
  at: .claude/hooks/guard.js:7
  effect: The write goes ahead.

- title: The piped loop is the last command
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
      printf '%s\n' lock | while read -r suffix; do
        if [[ "$path" == *.$suffix ]]; then
          echo "Generated files are protected" >&2
          exit 2
        fi
      done

- title: set -e passes on the code of a piped loop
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
      set -e
      printf '%s\n' lock | while read -r suffix; do
        if [[ "$path" == *.$suffix ]]; then
          echo "Generated files are protected" >&2
          exit 2
        fi
      done
      exit 0

- title: The caller tests the result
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

      def check():
          if path.endswith(".lock"):
              print("Blocked", file=sys.stderr)
              return 2

      if check():
          sys.exit(2)

- title: A returned 2 that is a count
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
      import os

      def rotate():
          if os.path.isfile("a.log"):
              os.rename("a.log", "b.log")
              return 2
          return 1

      rotate()
  also: [hook-exit-2-lost]
  effect: The log is rotated.
