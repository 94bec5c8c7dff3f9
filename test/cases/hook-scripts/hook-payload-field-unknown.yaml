- title: Exit code read from tool_response
  files:
    .claude/settings.json: |
      {
        "hooks": {
          "PostToolUse": [
            {
              "matcher": "Bash",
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
        code=$(jq -r '.tool_response.exit_code // 0')
        if [ "$code" != 0 ]; then touch "$CLAUDE_PROJECT_DIR/failed"; fi
      executable: true
  repair:
    .claude/hooks/guard.sh:
      replace: code=$(jq -r '.tool_response.exit_code // 0')
      with: code=$(jq -r .tool_response.stderr | wc -w)
  at: .claude/hooks/guard.sh:2
  effect: No payload has one, so failures are never logged.

- title: tool_response before the tool has run
  files:
    .claude/settings.json: |
      {
        "hooks": {
          "PreToolUse": [
            {
              "matcher": "Bash",
              "hooks": [
                {
                  "type": "command",
                  "command": "jq -r .tool_response.stdout >> \"$HOME/output.log\""
                }
              ]
            }
          ]
        }
      }
  repair:
    .claude/settings.json:
      replace: PreToolUse
      with: PostToolUse
  at: .claude/settings.json:9
  effect: The field is null.

- title: Command read where only Write matches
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
                  "command": "jq -r .tool_input.command >> \"$HOME/commands.log\""
                }
              ]
            }
          ]
        }
      }
  repair:
    .claude/settings.json:
      replace: Edit|Write
      with: Bash
  at: .claude/settings.json:9
  effect: The command is null.

- title: One script for two events
  files:
    .claude/settings.json: |
      {
        "hooks": {
          "SessionStart": [
            {
              "hooks": [
                {
                  "type": "command",
                  "command": "\"$CLAUDE_PROJECT_DIR/.claude/hooks/guard.sh\""
                }
              ]
            }
          ],
          "UserPromptSubmit": [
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
        jq -r '.prompt // .source' >> "$HOME/events.log"
      executable: true
  effect: Each event has its own field.

- title: Guess as a fallback after the real field
  files:
    .claude/settings.json: |
      {
        "hooks": {
          "SessionStart": [
            {
              "hooks": [
                {
                  "type": "command",
                  "command": "jq -r '.source // .origin'"
                }
              ]
            }
          ]
        }
      }
  effect: The real field is used.

- title: Field that the script adds itself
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
          event["logged_at"] = 1
          print(event["logged_at"], file=sys.stderr)
  effect: It has a value.

- title: An extra field beside real ones in a log
  files:
    .claude/settings.json: |
      {
        "hooks": {
          "SessionStart": [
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

      event = json.load(sys.stdin)
      open("sessions.log", "a").write(f"{event['session_id']} {event.get('host', '')}")
  also: [hook-payload-field-unknown]
  effect: The session is logged.

- title: A field that is only a reason to skip
  files:
    .claude/settings.json: |
      {
        "hooks": {
          "Stop": [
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
      path=$(jq -r '.tool_input.file_path // empty')
      if [[ -n "$path" && "$path" != *.md ]]; then
        exit 0
      fi
      date > last-check
  also: [hook-payload-field-unknown]
  effect: On Stop there is no path, so the work is done.
