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

- title: Exit 2 for an option that the hook does not pass
  files:
    .claude/settings.json: |
      {
        "hooks": {
          "Stop": [
            {
              "hooks": [
                {
                  "type": "command",
                  "command": "node \"$CLAUDE_PROJECT_DIR/.claude/hooks/hook.js\" --quiet"
                }
              ]
            }
          ]
        }
      }
    .claude/hooks/hook.js: |
      for (const option of process.argv.slice(2)) {
        if (option !== '--quiet') {
          console.error(`what is ${option}?`);
          process.exit(2);
        }
      }
  effect: Claude stops.
  probe:
    works:
      maxRequests: 1

- title: Exit 2 in the last arm of a case on the arguments
  files:
    .claude/settings.json: |
      {
        "hooks": {
          "Stop": [
            {
              "hooks": [
                {
                  "type": "command",
                  "command": "bash \"$CLAUDE_PROJECT_DIR/.claude/hooks/hook.sh\" save"
                }
              ]
            }
          ]
        }
      }
    .claude/hooks/hook.sh: |
      case "$1" in
        save) date > last-stop ;;
        *) exit 2 ;;
      esac
  effect: Claude stops.

- title: Tests that run in a virtual environment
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
      . .venv/bin/activate
      pytest >&2 || exit 2
  repair:
    .claude/hooks/hook.sh:
      replace: pytest
      with: |-
        jq -e .stop_hook_active > /dev/null && exit 0
        pytest
  at: .claude/hooks/hook.sh:2
  effect: Claude is sent back for as long as a test fails.
