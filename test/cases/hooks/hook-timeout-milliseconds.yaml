- title: Timeout of 5000
  files:
    .claude/settings.json: |
      {
        "hooks": {
          "Stop": [
            { "hooks": [{ "type": "command", "command": "touch ran", "timeout": 5000 }] }
          ]
        }
      }
  repair:
    .claude/settings.json:
      replace: '5000'
      with: '5'
  at: .claude/settings.json:4
  effect: A hook that hangs is given 83 minutes.

- title: Timeout of half an hour
  files:
    .claude/settings.json: |
      {
        "hooks": {
          "Stop": [
            { "hooks": [{ "type": "command", "command": "touch ran", "timeout": 1800 }] }
          ]
        }
      }
  effect: The hook is given 30 minutes.
