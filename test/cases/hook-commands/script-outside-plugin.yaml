- title: Script in a folder beside the plugin
  root: plugin
  files:
    hooks/hooks.json: |
      {
        "hooks": {
          "SessionStart": [
            {
              "hooks": [
                { "type": "command", "command": "\"${CLAUDE_PLUGIN_ROOT}/../common/notes.sh\"" }
              ]
            }
          ]
        }
      }
    .claude-plugin/plugin.json: |
      {
        "name": "notes",
        "version": "1.0.0",
        "description": "Team notes",
        "author": { "name": "Example Team" }
      }
    notes.sh:
      text: |
        #!/bin/sh
        echo "Staging is frozen."
      executable: true
  repair:
    hooks/hooks.json:
      replace: ../common/
      with: ''
  at: hooks/hooks.json:6
  effect: The script is not copied at install.

- title: Path that climbs and stays inside
  root: plugin
  files:
    hooks/hooks.json: |
      {
        "hooks": {
          "SessionStart": [
            {
              "hooks": [
                { "type": "command", "command": "\"${CLAUDE_PLUGIN_ROOT}/hooks/../notes.sh\"" }
              ]
            }
          ]
        }
      }
    .claude-plugin/plugin.json: |
      {
        "name": "notes",
        "version": "1.0.0",
        "description": "Team notes",
        "author": { "name": "Example Team" }
      }
    notes.sh:
      text: |
        #!/bin/sh
        echo "Staging is frozen."
      executable: true
  effect: The script is found.
