- title: Tool name in lower case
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
        input=$(cat)
        tool=$(echo "$input" | jq -r .tool_name)
        [ "$tool" = "write" ] || exit 0
        path=$(echo "$input" | jq -r .tool_input.file_path)
        if [[ "$path" == *.lock ]]; then
          echo "Lock files are generated" >&2
          exit 2
        fi
        exit 0
      executable: true
  repair:
    .claude/hooks/guard.sh:
      replace: '"write"'
      with: '"Write"'
  at: .claude/hooks/guard.sh:4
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

- title: Subagent tool under its former name
  files:
    .claude/settings.json: |
      {
        "hooks": {
          "PreToolUse": [
            {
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
      if event["tool_name"] == "Task":
          print("Work alone today.", file=sys.stderr)
          sys.exit(2)
  repair:
    .claude/hooks/guard.py:
      replace: '"Task"'
      with: '"Agent"'
  at: .claude/hooks/guard.py:5
  effect: The payload says Agent, so the call is not refused.
  probe:
    args: [--permission-mode, acceptEdits]
    turns:
      - tool: Agent
        input: { description: Look, prompt: Look around., run_in_background: false }
    works: { sent: Work alone today }

- title: Case pattern in lower case
  files:
    .claude/settings.json: |
      {
        "hooks": {
          "PreToolUse": [
            {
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
        tool=$(jq -r .tool_name)
        case "$tool" in
          bash) date >> "$HOME/commands.log" ;;
        esac
      executable: true
  repair:
    .claude/hooks/guard.sh:
      replace: bash)
      with: Bash)
  at: .claude/hooks/guard.sh:4
  effect: The branch is never taken.

- title: Name lowered before the comparison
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
      if event["tool_name"].lower() == "write":
          print("Lock files are generated", file=sys.stderr)
          sys.exit(2)
  effect: The write is refused.

- title: Former name beside the current one
  files:
    .claude/settings.json: |
      {
        "hooks": {
          "PreToolUse": [
            {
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
      if event["tool_name"] in ("Task", "Agent"):
          print("Lock files are generated", file=sys.stderr)
          sys.exit(2)
  effect: Either name is refused.

- title: Output of jq compared at once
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
                  "command": "if [ \"$(jq -r .tool_name)\" = write ]; then exit 2; fi"
                }
              ]
            }
          ]
        }
      }
  repair:
    .claude/settings.json:
      replace: = write
      with: = Write
  at: .claude/settings.json:9
  effect: The write goes ahead.

- title: An old tool name that only picks a label
  files:
    .claude/settings.json: |
      {
        "hooks": {
          "PostToolUse": [
            {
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
      import json, sys

      tool = json.load(sys.stdin)["tool_name"]
      label = "subagent" if tool == "Task" else tool
      open("tools.log", "a").write(label)
  also: [hook-payload-value]
  effect: Every call is logged.

- title: A case that only picks an icon
  files:
    .claude/settings.json: |
      {
        "hooks": {
          "PostToolUse": [
            {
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
      tool=$(jq -r .tool_name)
      case "$tool" in
        Bash) icon='$' ;;
        Task) icon='&' ;;
      esac
      echo "$icon $tool" >> tools.log
  also: [hook-payload-value]
  effect: Every call is logged.

- title: An old name for a tool that the matcher leaves out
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
                  "command": "python3 \"$CLAUDE_PROJECT_DIR/.claude/hooks/hook.py\""
                }
              ]
            }
          ]
        }
      }
    .claude/hooks/hook.py: |
      import json, sys

      if json.load(sys.stdin)["tool_name"] == "Task":
          sys.exit(0)
  effect: The comparison is idle either way.

- title: An old tool name in a set of refused tools
  files:
    .claude/settings.json: |
      {
        "hooks": {
          "PreToolUse": [
            {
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
      import json, sys

      REFUSED = {"Task", "WebFetch"}
      if json.load(sys.stdin)["tool_name"] in REFUSED:
          print("Work alone today.", file=sys.stderr)
          sys.exit(2)
  repair:
    .claude/hooks/hook.py:
      replace: '"Task"'
      with: '"Agent"'
  at: .claude/hooks/hook.py:3
  effect: Subagents still start.

- title: Former name in a list of tools to pass over
  files:
    .claude/settings.json: |
      { "hooks": { "PreToolUse": [{ "hooks": [{ "type": "command", "command": "python3 \"$CLAUDE_PROJECT_DIR/count.py\"" }] }] } }
    count.py: |
      import json, sys

      QUIET = {"Read", "Glob", "Task"}
      name = json.load(sys.stdin)["tool_name"]
      if name not in QUIET:
          open("tools.log", "a").write(name)
  also: [hook-payload-value]
  effect: One more tool is logged.
