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

- title: Exit 2 in a try that a missing file ends
  files:
    .claude/settings.json: |
      {
        "hooks": {
          "Stop": [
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
      import sys

      try:
          print(open("OPEN_ITEMS").read(), file=sys.stderr)
          sys.exit(2)
      except FileNotFoundError:
          pass
  also: [hook-stop-unbounded]
  effect: Claude stops when the file is absent.
  probe:
    works:
      maxRequests: 1

- title: Exit 2 in a with that suppresses the error
  files:
    .claude/settings.json: |
      {
        "hooks": {
          "Stop": [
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
      import contextlib, sys

      with contextlib.suppress(OSError):
          print(open("OPEN_ITEMS").read(), file=sys.stderr)
          sys.exit(2)
  also: [hook-stop-unbounded]
  effect: Claude stops when the file is absent.
  probe:
    works:
      maxRequests: 1

- title: Exit 2 after and
  files:
    .claude/settings.json: |
      {
        "hooks": {
          "Stop": [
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
      import os, sys

      os.path.isfile("OPEN_ITEMS") and sys.exit(2)
  also: [hook-stop-unbounded]
  effect: Claude stops when the file is absent.
  probe:
    works:
      maxRequests: 1

- title: A block in one arm of a ternary
  files:
    .claude/settings.json: |
      {
        "hooks": {
          "Stop": [
            {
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
      const isOpen = process.env.OPEN_ITEMS;
      isOpen ? console.log(JSON.stringify({ decision: 'block', reason: 'Close the items.' })) : null;
  also: [hook-stop-unbounded]
  effect: Claude stops when the variable is unset.
  probe:
    works:
      maxRequests: 1

- title: An early return before the block
  files:
    .claude/settings.json: |
      {
        "hooks": {
          "Stop": [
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
      import json, os

      def main():
          if "OPEN_ITEMS" not in os.environ:
              return
          print(json.dumps({"decision": "block", "reason": "Close the items."}))

      main()
  also: [hook-stop-unbounded]
  effect: Claude stops when the variable is unset.
  probe:
    works:
      maxRequests: 1

- title: Imported code that may exit
  files:
    .claude/settings.json: |
      {
        "hooks": {
          "Stop": [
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
      import sys
      from items import leave_if_done

      leave_if_done()
      sys.exit(2)
    .claude/hooks/items.py: |
      def leave_if_done():
          raise SystemExit(0)
  effect: The imported function exits with 0.
  probe:
    works:
      maxRequests: 1

- title: A trap that replaces the exit code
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
      trap 'exit 0' EXIT
      echo "Close the items." >&2
      exit 2
  also: [hook-stop-unbounded]
  effect: The trap exits with 0.
  probe:
    works:
      maxRequests: 1

- title: A test that ends the script under set -e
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
      set -o errexit
      [[ -f OPEN_ITEMS ]]
      echo "Close the items." >&2
      exit 2
  also: [hook-stop-unbounded]
  effect: Claude stops when the file is absent.
  probe:
    works:
      maxRequests: 1

- title: Context that may be empty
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
      items=$(cat OPEN_ITEMS 2> /dev/null)
      jq -n --arg items "$items" '{hookSpecificOutput: {hookEventName: "Stop", additionalContext: $items}}'
  also: [hook-stop-unbounded]
  effect: Claude stops when there is no context.
  probe:
    works:
      maxRequests: 1

- title: Code that does not parse
  files:
    .claude/settings.json: |
      {
        "hooks": {
          "Stop": [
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
      import sys

      print "Close the items." to stderr
      sys.exit(2)
  effect: Python fails with 1, and Claude stops.
  probe:
    works:
      maxRequests: 1

- title: Python main that always returns 2
  files:
    .claude/settings.json: |
      {
        "hooks": {
          "Stop": [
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

      def main():
          event = json.load(sys.stdin)
          print("Reread your changes.", file=sys.stderr)
          return 2

      if __name__ == "__main__":
          sys.exit(main())
  repair:
    .claude/hooks/hook.py:
      replace: '    print'
      with: |2-
            if event["stop_hook_active"]:
                return 0
            print
  at: .claude/hooks/hook.py:6
  effect: Claude is sent back until the cap.
  probe:
    works:
      maxRequests: 2
