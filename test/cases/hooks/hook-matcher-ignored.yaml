- title: Matcher meant to test the prompt
  files:
    .claude/settings.json: |
      {
        "hooks": {
          "UserPromptSubmit": [
            { "matcher": "deploy", "hooks": [{ "type": "command", "command": "touch ran" }] }
          ]
        }
      }
  repair:
    .claude/settings.json: |
      {
        "hooks": {
          "UserPromptSubmit": [
            {
              "hooks": [
                { "type": "command", "command": "if grep -q deploy; then touch ran; fi" }
              ]
            }
          ]
        }
      }
  at: .claude/settings.json:4
  effect: The hook runs for every prompt.
  probe:
    works: { missing: ran }

- title: Star on Stop
  files:
    .claude/settings.json: |
      {
        "hooks": {
          "Stop": [{ "matcher": "*", "hooks": [{ "type": "command", "command": "touch ran" }] }]
        }
      }
  effect: The hook runs every time, as it says.
