- title: 'Python script with no #! line'
  files:
    notes.py:
      text: |
        print("Staging is frozen.")
      executable: true
    .claude/settings.json: |
      {
        "hooks": {
          "SessionStart": [
            {
              "hooks": [
                { "type": "command", "command": "\"$CLAUDE_PROJECT_DIR/notes.py\"" }
              ]
            }
          ]
        }
      }
  repair:
    notes.py:
      replace: print
      with: |-
        #!/usr/bin/env python3
        print
  at: notes.py:1
  effect: The shell reads it as a shell script and fails.
  probe:
    works: { sent: 'success: Staging is frozen' }

- title: 'Byte-order mark before the #! line in exec form'
  files:
    notes.sh:
      text: |
        #!/bin/sh
        echo "Staging is frozen."
      executable: true
      bom: true
    .claude/settings.json: |
      {
        "hooks": {
          "SessionStart": [
            {
              "hooks": [
                { "type": "command", "command": "${CLAUDE_PROJECT_DIR}/notes.sh", "args": [] }
              ]
            }
          ]
        }
      }
  repair:
    notes.sh:
      bom: false
  at: notes.sh:1
  effect: The process cannot be started.
  probe:
    works: { sent: 'success: Staging is frozen' }

- title: 'Empty line above the #! line'
  files:
    notes.py:
      text: |

        #!/usr/bin/env python3
        print("Staging is frozen.")
      executable: true
    .claude/settings.json: |
      {
        "hooks": {
          "SessionStart": [
            {
              "hooks": [
                { "type": "command", "command": "\"$CLAUDE_PROJECT_DIR/notes.py\"" }
              ]
            }
          ]
        }
      }
  repair:
    notes.py:
      replace: |-

        #!
      with: '#!'
  at: notes.py:1
  effect: The shell reads it as a shell script and fails.

- title: Interpreter without its leading slash
  files:
    notes.sh:
      text: |
        #!bin/sh
        echo "Staging is frozen."
      executable: true
    .claude/settings.json: |
      {
        "hooks": {
          "SessionStart": [
            {
              "hooks": [
                { "type": "command", "command": "\"$CLAUDE_PROJECT_DIR/notes.sh\"" }
              ]
            }
          ]
        }
      }
  repair:
    notes.sh:
      replace: '#!bin'
      with: '#!/bin'
  at: notes.sh:1
  effect: The interpreter is not found.

- title: 'Shell script with no #! line in shell form'
  files:
    .claude/settings.json: |
      {
        "hooks": {
          "SessionStart": [
            {
              "hooks": [
                { "type": "command", "command": "\"$CLAUDE_PROJECT_DIR/notes.sh\"" }
              ]
            }
          ]
        }
      }
    notes.sh:
      text: |
        echo "Staging is frozen."
      executable: true
  effect: The shell runs it itself.

- title: Space after "#!"
  files:
    .claude/settings.json: |
      {
        "hooks": {
          "SessionStart": [
            { "hooks": [{ "type": "command", "command": "./mark.sh", "args": [] }] }
          ]
        }
      }
    mark.sh:
      text: |
        #! /bin/sh
        touch ran
      executable: true
  effect: The system allows it.
  probe:
    works: { exists: ran }
