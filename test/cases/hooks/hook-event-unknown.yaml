- title: Event that is like none of the real ones
  files:
    .claude/settings.json: |
      {
        "hooks": {
          "BuildFinished": [{ "hooks": [{ "type": "command", "command": "touch ran" }] }]
        }
      }
  repair:
    .claude/settings.json:
      replace: BuildFinished
      with: Stop
  at: .claude/settings.json:3
  effect: The hook never runs.

- title: Hook on PostModelSwitch, which older lists lack
  files:
    .claude/settings.json: |
      {
        "hooks": {
          "PostModelSwitch": [
            {
              "hooks": [
                { "type": "command", "command": "date >> \"$CLAUDE_PROJECT_DIR/models.log\"" }
              ]
            }
          ]
        }
      }
  effect: The event exists and the hook runs.
  probe:
    prompt: /model sonnet
    works: { exists: models.log }

- title: Another framework's shell text in an agent
  files:
    .claude/agents/scout.md: |
      ---
      name: scout
      description: Finds code. Use for questions.
      hooks:
        pre_execution: echo starting
      ---

      Find it.
  also: [hook-event-unknown]
  effect: The agent loads, and the text is skipped.
