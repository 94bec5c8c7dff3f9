- title: Stop hook that adds a reminder on every stop
  files:
    .claude/settings.json: |
      {
        "hooks": {
          "Stop": [
            {
              "hooks": [
                {
                  "type": "command",
                  "command": "\"$CLAUDE_PROJECT_DIR/.claude/hooks/remind.sh\""
                }
              ]
            }
          ]
        }
      }
    .claude/hooks/remind.sh:
      text: |
        #!/usr/bin/env bash
        echo '{"hookSpecificOutput":{"hookEventName":"Stop","additionalContext":"Check that the changelog mentions this work."}}'
      executable: true
  repair:
    .claude/hooks/remind.sh:
      replace: 'echo '
      with: |-
        [ "$(jq -r .stop_hook_active)" = true ] && exit 0
        echo 
  at: .claude/hooks/remind.sh:2
  effect: Added context continues the turn, so the reminder repeats until the built-in cap ends it.
  probe:
    works: { maxRequests: 2 }

- title: Plugin Stop hook that always answers decision block
  root: plugin
  files:
    .claude-plugin/plugin.json: |
      {
        "name": "second-look",
        "version": "1.0.0",
        "description": "Asks Claude to reread its work before it finishes.",
        "author": { "name": "Tools team" }
      }
    hooks/hooks.json: |
      {
        "hooks": {
          "Stop": [
            {
              "hooks": [
                {
                  "type": "command",
                  "command": "node",
                  "args": ["${CLAUDE_PLUGIN_ROOT}/scripts/reread.mjs"]
                }
              ]
            }
          ]
        }
      }
    scripts/reread.mjs: |
      import { readFileSync } from 'node:fs';

      const event = JSON.parse(readFileSync(0, 'utf8'));
      console.log(JSON.stringify({ decision: 'block', reason: `Reread your changes in ${event.cwd} once more.` }));
  repair:
    scripts/reread.mjs:
      replace: console.log
      with: |-
        if (event.stop_hook_active) process.exit(0);
        console.log
  at: scripts/reread.mjs:4
  effect: Claude is sent back eight times before Claude Code overrides the hook.
  probe:
    works:
      - { maxRequests: 3 }
      - { sent: Reread your changes }

- title: Inline Stop hook that always exits with 2
  files:
    .claude/settings.json: |
      {
        "hooks": {
          "Stop": [
            {
              "hooks": [
                {
                  "type": "command",
                  "command": "echo 'Run the tests.' >&2; exit 2"
                }
              ]
            }
          ]
        }
      }
  repair:
    .claude/settings.json:
      replace: echo
      with: jq -e .stop_hook_active > /dev/null && exit 0; echo
  at: .claude/settings.json:8
  effect: Claude is sent back until the cap.
  probe:
    works: { maxRequests: 2 }

- title: Stop hook that blocks once, by a marker file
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
        marker="$HOME/reviewed"
        [ -e "$marker" ] && exit 0
        touch "$marker"
        echo "Review your work." >&2
        exit 2
      executable: true
  effect: The second stop passes.

- title: Exit 2 in a callback that may never run
  files:
    .claude/settings.json: |
      {
        "hooks": {
          "Stop": [
            {
              "hooks": [
                {
                  "type": "command",
                  "command": "node \"$CLAUDE_PROJECT_DIR/.claude/hooks/guard.mjs\""
                }
              ]
            }
          ]
        }
      }
    .claude/hooks/guard.mjs: |
      import { existsSync } from 'node:fs';

      const markers = ['.todo'].filter(existsSync);
      markers.forEach(() => process.exit(2));
  effect: Claude stops.
