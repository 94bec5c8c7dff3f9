- title: Environment on a handler
  files:
    .claude/settings.json: |
      {
        "hooks": {
          "Stop": [
            {
              "hooks": [
                {
                  "type": "command",
                  "command": "touch \"ran$SUFFIX\"",
                  "env": { "SUFFIX": ".log" }
                }
              ]
            }
          ]
        }
      }
  repair:
    .claude/settings.json: |
      {
        "env": { "SUFFIX": ".log" },
        "hooks": {
          "Stop": [{ "hooks": [{ "type": "command", "command": "touch \"ran$SUFFIX\"" }] }]
        }
      }
  at: .claude/settings.json:9
  effect: The variable is not set.
  probe:
    works: { exists: ran.log }

- title: '"once" in settings'
  files:
    .claude/settings.json: |
      {
        "hooks": {
          "Stop": [{ "hooks": [{ "type": "command", "command": "touch ran", "once": true }] }]
        }
      }
  repair:
    .claude/settings.json:
      replace: ', "once": true'
      with: ''
  at: .claude/settings.json:3
  effect: The hook runs every time.

- title: Timeout on the group
  files:
    .claude/settings.json: |
      {
        "hooks": {
          "Stop": [{ "timeout": 5, "hooks": [{ "type": "command", "command": "touch ran" }] }]
        }
      }
  repair:
    .claude/settings.json: |
      {
        "hooks": {
          "Stop": [{ "hooks": [{ "type": "command", "command": "touch ran", "timeout": 5 }] }]
        }
      }
  at: .claude/settings.json:3
  effect: The default timeout applies.

- title: Misspelled timeout
  files:
    .claude/settings.json: |
      {
        "hooks": {
          "Stop": [{ "hooks": [{ "type": "command", "command": "touch ran", "timout": 5 }] }]
        }
      }
  repair:
    .claude/settings.json:
      replace: timout
      with: timeout
  at: .claude/settings.json:3
  effect: The default timeout applies.

- title: '"once" in a skill'
  files:
    .claude/skills/release/SKILL.md: |
      ---
      description: Prepares a release. Use when the user asks to cut a version.
      hooks:
        Stop:
          - hooks:
              - { type: command, command: touch ran, once: true }
      ---

      Prepare the release.
  effect: The hook runs once.
