- title: Hooks as a list of handlers
  files:
    .claude/settings.json: |
      {
        "hooks": [{ "event": "SessionStart", "type": "command", "command": "touch ran" }]
      }
  repair:
    .claude/settings.json: |
      {
        "hooks": {
          "SessionStart": [{ "hooks": [{ "type": "command", "command": "touch ran" }] }]
        }
      }
  at: .claude/settings.json:2
  effect: The whole file is skipped.
  probe:
    works: { exists: ran }

- title: Empty list of hooks in an agent
  files:
    .claude/agents/builder.md: |
      ---
      name: builder
      description: Builds the project. Use when a build is needed.
      hooks: []
      ---

      Build the project and report the result.
  repair:
    .claude/agents/builder.md:
      replace: |
        hooks: []
      with: ''
  at: .claude/agents/builder.md:4
  effect: The agent does not load.
  probe:
    works: { init: agents, has: builder }

- title: Path to a hooks file in settings
  files:
    .claude/settings.json: |
      {
        "hooks": "./team-hooks.json"
      }
  repair:
    .claude/settings.json: |
      {
        "hooks": {
          "SessionStart": [{ "hooks": [{ "type": "command", "command": "touch ran" }] }]
        }
      }
  at: .claude/settings.json:2
  effect: The value is ignored.

- title: Empty list of hooks in settings
  files:
    .claude/settings.json: |
      {
        "hooks": []
      }
  effect: The file loads.

- title: Manifest that names the default hooks file
  root: plugin
  files:
    .claude-plugin/plugin.json: |
      {
        "name": "house-rules",
        "version": "1.0.0",
        "description": "Reminds Claude of the house rules at the start of a session",
        "author": { "name": "Example Team" },
        "hooks": "./hooks/hooks.json"
      }
    scripts/announce.sh:
      text: |
        #!/usr/bin/env bash
        echo "Pull requests stay under four hundred lines."
      executable: true
    hooks/hooks.json: |
      {
        "hooks": {
          "SessionStart": [
            {
              "hooks": [
                {
                  "type": "command",
                  "command": "\"${CLAUDE_PLUGIN_ROOT}/scripts/announce.sh\""
                }
              ]
            }
          ]
        }
      }
  effect: The plugin loads and the hook runs.
  probe:
    works:
      - { init: plugins, has: house-rules }
      - { sent: under four hundred lines }
