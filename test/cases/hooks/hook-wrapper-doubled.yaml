- title: Whole hooks.json pasted into the manifest
  root: plugin
  files:
    .claude-plugin/plugin.json: |
      {
        "name": "diary",
        "version": "1.0.0",
        "description": "Keeps a diary.",
        "author": { "name": "Tools team" },
        "hooks": {
          "hooks": {
            "SessionStart": [{ "hooks": [{ "type": "command", "command": "touch ran" }] }]
          }
        }
      }
  repair:
    .claude-plugin/plugin.json: |
      {
        "name": "diary",
        "version": "1.0.0",
        "description": "Keeps a diary.",
        "author": { "name": "Tools team" },
        "hooks": {
          "SessionStart": [{ "hooks": [{ "type": "command", "command": "touch ran" }] }]
        }
      }
  at: .claude-plugin/plugin.json:7
  effect: The hooks are silently lost.
  probe:
    works: { exists: ran }

- title: Second wrapper around PreToolUse in settings
  files:
    .claude/settings.json: |
      {
        "hooks": {
          "hooks": {
            "PreToolUse": [
              { "matcher": "Bash", "hooks": [{ "type": "command", "command": "touch ran" }] }
            ]
          }
        }
      }
  repair:
    .claude/settings.json: |
      {
        "hooks": {
          "PreToolUse": [
            { "matcher": "Bash", "hooks": [{ "type": "command", "command": "touch ran" }] }
          ]
        }
      }
  at: .claude/settings.json:3
  effect: The whole file is skipped.

- title: Manifest with a list of inline hooks
  root: plugin
  files:
    .claude-plugin/plugin.json: |
      {
        "name": "diary",
        "version": "1.0.0",
        "description": "Keeps a diary.",
        "author": { "name": "Tools team" },
        "hooks": [
          { "SessionStart": [{ "hooks": [{ "type": "command", "command": "touch ran" }] }] }
        ]
      }
  effect: The hook runs.

- title: Stop hook parked inside "hooks"
  files:
    .claude/settings.json: |
      {
        "hooks": {
          "SessionStart": [{ "hooks": [{ "type": "command", "command": "touch ran" }] }],
          "later": { "Stop": [{ "hooks": [{ "type": "command", "command": "true" }] }] }
        }
      }
  also: [hook-wrapper-doubled]
  effect: The other hooks run.
  probe:
    works: { exists: ran }
