- title: Hook in both the shared and the local settings
  files:
    .claude/settings.json: |
      {
        "hooks": { "Stop": [{ "hooks": [{ "type": "command", "command": "touch ran" }] }] }
      }
    .claude/settings.local.json: |
      {
        "hooks": { "Stop": [{ "hooks": [{ "type": "command", "command": "touch ran" }] }] }
      }
  repair:
    .claude/settings.local.json: null
  at: .claude/settings.local.json:2
  effect: The hook runs once.

- title: One command under two matchers
  files:
    .claude/settings.json: |
      {
        "hooks": {
          "PostToolUse": [
            { "matcher": "Bash", "hooks": [{ "type": "command", "command": "touch ran" }] },
            { "matcher": "Write", "hooks": [{ "type": "command", "command": "touch ran" }] }
          ]
        }
      }
  effect: The hook runs for both tools.
