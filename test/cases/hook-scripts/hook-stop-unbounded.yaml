- title: Stop hook that blocks while a check fails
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
        if ! grep -qs Unreleased "$CLAUDE_PROJECT_DIR/CHANGELOG.md"; then
          echo "Add a changelog entry." >&2
          exit 2
        fi
      executable: true
  repair:
    .claude/hooks/guard.sh:
      replace: if !
      with: |-
        [ "$(jq -r .stop_hook_active)" = true ] && exit 0
        if !
  at: .claude/hooks/guard.sh:4
  effect: Claude is sent back for as long as the check fails.
  probe:
    works: { maxRequests: 2 }
