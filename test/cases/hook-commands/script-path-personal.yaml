- title: Shared hook with its author's home folder
  files:
    .claude/settings.json: |
      {
        "hooks": {
          "SessionStart": [
            {
              "hooks": [
                { "type": "command", "command": "/Users/dana/shop/tools/notes.sh" }
              ]
            }
          ]
        }
      }
    tools/notes.sh:
      text: |
        #!/bin/sh
        echo "Staging is frozen."
      executable: true
  repair:
    .claude/settings.json:
      replace: /Users/dana/shop
      with: \"${CLAUDE_PROJECT_DIR}\"
  at: .claude/settings.json:6
  effect: On any other machine the script is not found.

- title: Home folder in local settings
  files:
    .claude/settings.local.json: |
      {
        "hooks": {
          "SessionStart": [
            {
              "hooks": [
                { "type": "command", "command": "/Users/dana/bin/notes.sh" }
              ]
            }
          ]
        }
      }
    .gitignore: |
      .claude/settings.local.json
  effect: The file is for this machine only.

- title: Home directory of a dev container
  files:
    .claude/settings.json: |
      {
        "hooks": {
          "SessionStart": [
            { "hooks": [{ "type": "command", "command": "sh /home/vscode/tools/notes.sh" }] }
          ]
        }
      }
  effect: Everyone who uses the container has it.
