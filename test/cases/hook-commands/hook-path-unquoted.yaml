- title: Project folder outside quotes
  files:
    .claude/settings.json: |
      {
        "hooks": {
          "SessionStart": [
            {
              "hooks": [
                { "type": "command", "command": "$CLAUDE_PROJECT_DIR/notes.sh" }
              ]
            }
          ]
        }
      }
    notes.sh:
      text: |
        #!/bin/sh
        echo "Staging is frozen."
      executable: true
  repair:
    .claude/settings.json:
      replace: $CLAUDE_PROJECT_DIR/notes.sh
      with: \"$CLAUDE_PROJECT_DIR/notes.sh\"
  at: .claude/settings.json:6
  effect: It fails in a folder whose path holds a space.
