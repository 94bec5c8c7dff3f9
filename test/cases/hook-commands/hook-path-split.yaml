- title: Unquoted script path that holds a space
  files:
    .claude/settings.json: |
      {
        "hooks": {
          "Stop": [
            {
              "hooks": [
                {
                  "type": "command",
                  "command": "\"$CLAUDE_PROJECT_DIR\"/dev tools/on-stop.mjs"
                }
              ]
            }
          ]
        }
      }
    dev tools/on-stop.mjs:
      text: |
        #!/usr/bin/env node
        import { appendFileSync, readFileSync } from 'node:fs';

        const event = JSON.parse(readFileSync(0, 'utf8'));
        appendFileSync(`${process.env.CLAUDE_PROJECT_DIR}/stops.log`, `${event.hook_event_name}\n`);
      executable: true
  repair:
    .claude/settings.json:
      replace: '"command": "\"$CLAUDE_PROJECT_DIR\"/dev tools/on-stop.mjs"'
      with: '"command": "\"$CLAUDE_PROJECT_DIR/dev tools/on-stop.mjs\""'
  at: .claude/settings.json:8
  effect: The shell splits the path and the hook does nothing.
  probe:
    works: { exists: stops.log }

- title: Space escaped with a backslash
  files:
    .claude/settings.json: |
      {
        "hooks": {
          "SessionStart": [
            {
              "hooks": [
                { "type": "command", "command": "\"$CLAUDE_PROJECT_DIR\"/dev\\ tools/notes.sh" }
              ]
            }
          ]
        }
      }
    dev tools/notes.sh:
      text: |
        #!/bin/sh
        echo "Staging is frozen."
      executable: true
  effect: The path stays one word.

- title: Script with an argument that would complete a file name
  files:
    .claude/settings.json: |
      {
        "hooks": {
          "SessionStart": [{ "hooks": [{ "type": "command", "command": "sh mark all" }] }]
        }
      }
    mark: |
      touch ran
    mark all: |
      true
  effect: The first word is the script.
  probe:
    works: { exists: ran }
