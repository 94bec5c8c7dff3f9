- title: Prompt handler meant to brief a new session
  files:
    .claude/settings.json: |
      {
        "hooks": {
          "SessionStart": [
            { "hooks": [{ "type": "prompt", "prompt": "The release branch is frozen." }] }
          ]
        }
      }
  repair:
    .claude/settings.json: |
      {
        "hooks": {
          "SessionStart": [
            {
              "hooks": [
                { "type": "command", "command": "echo \"The release branch is frozen.\"" }
              ]
            }
          ]
        }
      }
  at: .claude/settings.json:4
  effect: The handler fails and the model never sees the text.
  probe:
    works: { sent: release branch is frozen }

- title: HTTP handler on SessionStart
  files:
    .claude/settings.json: |
      {
        "hooks": {
          "SessionStart": [
            { "hooks": [{ "type": "http", "url": "http://127.0.0.1:8080/start" }] }
          ]
        }
      }
  repair:
    .claude/settings.json: |
      {
        "hooks": {
          "SessionStart": [{ "hooks": [{ "type": "command", "command": "touch ran" }] }]
        }
      }
  at: .claude/settings.json:4
  effect: No request is sent.

- title: Prompt handler on Stop
  files:
    .claude/settings.json: |
      {
        "hooks": {
          "Stop": [
            { "hooks": [{ "type": "prompt", "prompt": "Is the task complete? $ARGUMENTS" }] }
          ]
        }
      }
  effect: A model judges the turn.

- title: Agent handler on PreToolUse
  files:
    .claude/settings.json: |
      {
        "hooks": {
          "PreToolUse": [
            {
              "matcher": "Bash",
              "hooks": [{ "type": "agent", "prompt": "Is this command safe? $ARGUMENTS" }]
            }
          ]
        }
      }
  effect: An agent judges the call.
