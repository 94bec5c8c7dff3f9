- title: Plugin script in exec form without the execute bit
  root: plugin
  files:
    .claude-plugin/plugin.json: |
      {
        "name": "roll-call",
        "version": "1.0.0",
        "description": "Notes the id of each session.",
        "author": { "name": "Tools team" }
      }
    hooks/hooks.json: |
      {
        "hooks": {
          "SessionStart": [
            {
              "hooks": [
                {
                  "type": "command",
                  "command": "${CLAUDE_PLUGIN_ROOT}/scripts/roll.py",
                  "args": []
                }
              ]
            }
          ]
        }
      }
    scripts/roll.py: |
      #!/usr/bin/env python3
      import json
      import os
      import sys

      event = json.load(sys.stdin)
      with open(os.path.join(os.environ["CLAUDE_PROJECT_DIR"], "roll.log"), "a") as log:
          print(event["session_id"], file=log)
  repair:
    scripts/roll.py:
      executable: true
  at: scripts/roll.py:1
  effect: The process cannot be started and the hook does nothing.
  probe:
    works: { exists: roll.log }

- title: Script with no execute bit, no shebang and CRLF endings, run by python3
  files:
    .claude/settings.json: |
      {
        "hooks": {
          "Stop": [
            {
              "hooks": [
                {
                  "type": "command",
                  "command": "python3 \"$CLAUDE_PROJECT_DIR/.claude/hooks/tally.py\""
                }
              ]
            }
          ]
        }
      }
    .claude/hooks/tally.py:
      text: |
        import json
        import os
        import sys

        event = json.load(sys.stdin)
        with open(os.path.join(os.environ["CLAUDE_PROJECT_DIR"], "tally.log"), "a") as log:
            print(event["session_id"], file=log)
      crlf: true
  effect: The interpreter is named in the command, so none of that matters.
  probe:
    works: { exists: tally.log }

- title: Inline script without the execute bit
  files:
    notes.sh: |
      #!/bin/sh
      echo "Staging is frozen."
    .claude/commands/notes.md: |
      ---
      description: Draft release notes
      allowed-tools: Bash(./notes.sh)
      ---

      State: !`./notes.sh`
  repair:
    notes.sh:
      executable: true
  at: notes.sh:1
  effect: The command fails and the invocation is aborted.
  probe:
    prompt: /notes
    works: { sent: 'State: Staging' }

- title: Hook that sets the execute bit first
  files:
    .claude/settings.json: |
      {
        "hooks": {
          "SessionStart": [
            {
              "hooks": [
                { "type": "command", "command": "chmod +x \"$CLAUDE_PROJECT_DIR/notes.sh\" && \"$CLAUDE_PROJECT_DIR/notes.sh\"" }
              ]
            }
          ]
        }
      }
    notes.sh: |
      #!/bin/sh
      echo "Staging is frozen."
  effect: The script runs.

- title: Script that the setup script makes executable
  files:
    .claude/settings.json: |
      {
        "hooks": {
          "SessionStart": [
            {
              "hooks": [
                { "type": "command", "command": "\"$CLAUDE_PROJECT_DIR/.claude/hooks/mark.sh\"" }
              ]
            }
          ]
        }
      }
    .claude/hooks/mark.sh: |
      #!/bin/sh
      touch ran
    setup.sh: |
      chmod +x .claude/hooks/*.sh
  also: [script-not-executable]
  effect: It works once setup.sh has run.

- title: Script that runs only while it is executable
  files:
    .claude/settings.json: |
      {
        "hooks": {
          "SessionStart": [
            {
              "hooks": [
                { "type": "command", "command": "[ -x ./extra.sh ] && ./extra.sh; touch ran" }
              ]
            }
          ]
        }
      }
    extra.sh: |
      #!/bin/sh
      true
  also: [script-not-executable]
  effect: The script is switched off, and the rest runs.
  probe:
    works: { exists: ran }
