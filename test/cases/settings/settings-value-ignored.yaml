- title: Effort level in capitals
  files:
    .claude/settings.json: |
      {
        "effortLevel": "LOW"
      }
  repair:
    .claude/settings.json:
      replace: LOW
      with: low
  at: .claude/settings.json:2
  effect: The default effort is used.
  probe:
    works: { sent: '"effort":"low"' }

- title: Object as the value of a variable
  files:
    .claude/settings.json: |
      {
        "env": { "FLAGS": { "beta": true } }
      }
  repair:
    .claude/settings.json:
      replace: '{ "beta": true }'
      with: '"beta"'
  at: .claude/settings.json:2
  effect: The variable holds "[object Object]".

- title: Marketplace given as a string
  files:
    .claude/settings.json: |
      {
        "extraKnownMarketplaces": { "tools": { "source": "./tools" } }
      }
  repair:
    .claude/settings.json:
      replace: '"./tools"'
      with: '{ "source": "directory", "path": "./tools" }'
  at: .claude/settings.json:2
  effect: The marketplace is not added.

- title: env values given as a number and a boolean
  files:
    .claude/settings.json: |
      {
        "env": { "APP_PORT": 4100, "APP_DEBUG": true },
        "hooks": {
          "SessionStart": [
            {
              "hooks": [
                {
                  "type": "command",
                  "command": "echo \"The app listens on $APP_PORT, debug $APP_DEBUG.\""
                }
              ]
            }
          ]
        }
      }
  effect: They are turned into strings and the file applies.
  probe:
    works: { sent: 'listens on 4100, debug true' }
