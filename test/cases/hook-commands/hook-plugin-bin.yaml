- title: Hook calls the plugin's program by name
  root: plugin
  files:
    hooks/hooks.json: |
      {
        "hooks": {
          "SessionStart": [
            {
              "hooks": [
                { "type": "command", "command": "team-notes --brief" }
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
    bin/team-notes:
      text: |
        #!/bin/sh
        echo "Staging is frozen."
      executable: true
  repair:
    hooks/hooks.json:
      replace: team-notes
      with: \"${CLAUDE_PLUGIN_ROOT}/bin/team-notes\"
  at: hooks/hooks.json:6
  effect: The program is not found.
