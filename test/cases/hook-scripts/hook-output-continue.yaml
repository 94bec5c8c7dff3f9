- title: 'Guard that answers continue: false'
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
          echo '{"continue": false, "reason": "Lock files are generated"}'
        fi
        exit 0
      executable: true
  repair:
    .claude/hooks/guard.sh:
      replace: '"continue": false'
      with: '"decision": "block"'
  at: .claude/hooks/guard.sh:4
  effect: The turn ends, but the file is written.
  probe:
    args: [--permission-mode, acceptEdits]
    turns:
      - tool: Write
        input: { file_path: '{{project}}/deps.lock', content: "x\n" }
    works: { missing: deps.lock }

- title: 'Stop hook that answers continue: true'
  files:
    .claude/settings.json: |
      {
        "hooks": {
          "Stop": [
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
        [ "$(jq -r .stop_hook_active)" = true ] && exit 0
        echo '{"continue": true, "reason": "Run the tests first."}'
      executable: true
  repair:
    .claude/hooks/guard.sh:
      replace: '"continue": true'
      with: '"decision": "block"'
  at: .claude/hooks/guard.sh:3
  effect: Claude stops.

- title: 'continue: true as a plain pass'
  files:
    .claude/settings.json: |
      {
        "hooks": {
          "Stop": [
            {
              "hooks": [
                {
                  "type": "command",
                  "command": "echo '{\"continue\": true}'"
                }
              ]
            }
          ]
        }
      }
  effect: Claude stops, as meant.
