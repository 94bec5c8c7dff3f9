- title: Guard followed by || true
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
                  "command": "\"$CLAUDE_PROJECT_DIR/.claude/hooks/guard.sh\" || true"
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
      replace: ' || true'
      with: ''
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

- title: Guard piped into a log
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
                  "command": "\"$CLAUDE_PROJECT_DIR/.claude/hooks/guard.sh\" | tee -a \"$HOME/guard.log\""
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
      replace: '| tee -a'
      with: '>>'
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

- title: Guard tested for, then run with || true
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
                  "command": "command -v jq > /dev/null && \"$CLAUDE_PROJECT_DIR/.claude/hooks/guard.sh\" || true"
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
      replace: '&& \"$CLAUDE_PROJECT_DIR/.claude/hooks/guard.sh\" || true'
      with: '|| exit 0; \"$CLAUDE_PROJECT_DIR/.claude/hooks/guard.sh\"'
  at: .claude/settings.json:9
  effect: The write goes ahead.

- title: Guard that denies in JSON, with || true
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
                  "command": "\"$CLAUDE_PROJECT_DIR/.claude/hooks/guard.sh\" || true"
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
        fi
        exit 0
      executable: true
  effect: The write is refused.

- title: Exit code kept across a further command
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
                  "command": "\"$CLAUDE_PROJECT_DIR/.claude/hooks/guard.sh\"; code=$?; echo checked >&2; exit $code"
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
  effect: The write is refused.

- title: A sourced guard exits for its wrapper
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
                  "command": "bash \"$CLAUDE_PROJECT_DIR/.claude/hooks/run.sh\""
                }
              ]
            }
          ]
        }
      }
    .claude/hooks/run.sh: |
      #!/usr/bin/env bash
      source "$(dirname "$0")/guard.sh"
      exit 0
    .claude/hooks/guard.sh: |
      #!/usr/bin/env bash
      path=$(jq -r '.tool_input.file_path')
      suffix=lock
      if [[ "$path" == *.$suffix ]]; then
        echo "Generated files are protected" >&2
        exit 2
      fi

- title: Script that blocks only with a switch that is not passed
  files:
    .claude/settings.json: |
      {
        "hooks": {
          "UserPromptSubmit": [
            {
              "hooks": [
                {
                  "type": "command",
                  "command": "python3 \"$CLAUDE_PROJECT_DIR/.claude/hooks/screen.py\" || true"
                }
              ]
            }
          ]
        }
      }
    .claude/hooks/screen.py: |
      import argparse, json, sys

      parser = argparse.ArgumentParser()
      parser.add_argument("--strict", action="store_true")
      args = parser.parse_args()
      prompt = json.load(sys.stdin)["prompt"]
      if args.strict:
          if "payroll" in prompt:
              print("Blocked: that topic is off limits", file=sys.stderr)
              sys.exit(2)
  effect: Nothing is meant to be blocked here.

- title: A tool whose other mode exits with 2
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
                  "command": "bash \"$CLAUDE_PROJECT_DIR/.claude/hooks/hook.sh\" log || true"
                }
              ]
            }
          ]
        }
      }
    .claude/hooks/hook.sh: |
      path=$(jq -r '.tool_input.file_path')
      if [ "$1" = log ]; then
        echo "$path" >> edits.log
      elif [[ "$path" == *.lock ]]; then
        echo "Lock files are generated" >&2
        exit 2
      fi
  also: [hook-block-swallowed]
  effect: The call is logged.
