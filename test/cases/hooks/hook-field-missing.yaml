- title: '"script" for "command"'
  files:
    .claude/settings.json: |
      {
        "hooks": { "Stop": [{ "hooks": [{ "type": "command", "script": "touch ran" }] }] }
      }
  repair:
    .claude/settings.json:
      replace: '"script"'
      with: '"command"'
  at: .claude/settings.json:2
  effect: The hook never runs.
  probe:
    works: { exists: ran }

- title: MCP handler without a tool
  files:
    .claude/settings.json: |
      {
        "hooks": { "Stop": [{ "hooks": [{ "type": "mcp_tool", "server": "notes" }] }] }
      }
  repair:
    .claude/settings.json:
      replace: '"notes"'
      with: '"notes", "tool": "save"'
  at: .claude/settings.json:2
  effect: The hook never runs.

- title: Agent handler, which takes a prompt
  files:
    .claude/settings.json: |
      {
        "hooks": {
          "Stop": [{ "hooks": [{ "type": "agent", "prompt": "Check that the tests pass." }] }]
        }
      }
  effect: It needs no "agent" or "command" field.

- title: Command beside a note called "script"
  files:
    .claude/settings.json: |
      {
        "hooks": {
          "SessionStart": [
            {
              "hooks": [
                { "type": "command", "command": "touch ran", "script": "Leaves a marker" }
              ]
            }
          ]
        }
      }
  effect: The extra key is ignored.
  probe:
    works: { exists: ran }
