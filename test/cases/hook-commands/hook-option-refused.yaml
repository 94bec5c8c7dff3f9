- title: Option in a shell command
  root: plugin
  files:
    hooks/hooks.json: |
      {
        "hooks": {
          "SessionStart": [
            {
              "hooks": [
                { "type": "command", "command": "echo \"Staging is frozen. ${user_config.stage}\"" }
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
  repair:
    hooks/hooks.json:
      replace: ${user_config.stage}
      with: $CLAUDE_PLUGIN_OPTION_STAGE
  at: hooks/hooks.json:6
  effect: Claude Code refuses to run the hook.
  probe:
    works: { sent: 'success: Staging is frozen' }

- title: Option that the manifest does not declare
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
        "author": { "name": "Example Team" }
      }
  repair:
    hooks/hooks.json:
      replace: ', "${user_config.stage}"'
      with: ''
  at: hooks/hooks.json:6
  effect: The hook fails.
  probe:
    works: { sent: 'success: Staging is frozen' }

- title: Option read from the environment
  root: plugin
  files:
    .claude-plugin/plugin.json: |
      {
        "name": "notes",
        "version": "1.0.0",
        "description": "Team notes",
        "userConfig": {
          "stage": {
            "type": "string",
            "title": "Stage",
            "description": "Which stage",
            "required": true
          }
        }
      }
    hooks/hooks.json: |
      {
        "hooks": {
          "SessionStart": [
            {
              "hooks": [
                {
                  "type": "command",
                  "command": "touch ran \"stage-$CLAUDE_PLUGIN_OPTION_STAGE\""
                }
              ]
            }
          ]
        }
      }
  effect: The hook runs.
  probe:
    works: { exists: ran }

- title: Declared option in exec form
  root: plugin
  files:
    .claude-plugin/plugin.json: |
      {
        "name": "notes",
        "version": "1.0.0",
        "description": "Team notes",
        "userConfig": {
          "stage": {
            "type": "string",
            "title": "Stage",
            "description": "Which stage",
            "required": true
          }
        }
      }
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
  effect: The value is filled in once the user has set it.

- title: Option with a default in a shell command
  root: plugin
  files:
    .claude-plugin/plugin.json: |
      {
        "name": "notes",
        "version": "1.0.0",
        "description": "Team notes",
        "userConfig": {
          "stage": {
            "type": "string",
            "title": "Stage",
            "description": "Which stage",
            "default": "test"
          }
        }
      }
    hooks/hooks.json: |
      {
        "hooks": {
          "SessionStart": [
            { "hooks": [{ "type": "command", "command": "echo \"${user_config.stage}\"" }] }
          ]
        }
      }
  repair:
    hooks/hooks.json:
      replace: 'user_config.stage'
      with: 'CLAUDE_PLUGIN_OPTION_STAGE:-test'
  at: hooks/hooks.json:4
  effect: Claude Code refuses to run the hook.
