- title: Option with a default in exec form
  root: plugin
  files:
    hooks/hooks.json: |
      {
        "hooks": {
          "SessionStart": [
            {
              "hooks": [
                { "type": "command", "command": "echo", "args": ["Staging is frozen.", "${user_config.stage}"] }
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
        "author": { "name": "Example Team" },
        "userConfig": {
          "stage": { "type": "string", "title": "Stage", "description": "Which stage", "default": "beta" }
        }
      }
  repair:
    hooks/hooks.json:
      replace: ', "${user_config.stage}"'
      with: ''
  at: hooks/hooks.json:6
  effect: The hook fails until the user sets the option.

- title: Required option in exec form
  root: plugin
  files:
    hooks/hooks.json: |
      {
        "hooks": {
          "SessionStart": [
            {
              "hooks": [
                { "type": "command", "command": "echo", "args": ["${user_config.stage}"] }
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
        "author": { "name": "Example Team" },
        "userConfig": {
          "stage": { "type": "string", "title": "Stage", "description": "Which stage", "required": true }
        }
      }
  effect: The user sets it when the plugin is enabled.
