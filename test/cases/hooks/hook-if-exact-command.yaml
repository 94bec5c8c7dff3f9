- title: Command without a wildcard
  files:
    .claude/settings.json: |
      {
        "hooks": {
          "PreToolUse": [
            {
              "matcher": "Bash",
              "hooks": [{ "type": "command", "command": "touch ran", "if": "Bash(git)" }]
            }
          ]
        }
      }
  repair:
    .claude/settings.json:
      replace: Bash(git)
      with: Bash(git *)
  at: .claude/settings.json:6
  effect: The hook runs only for a bare "git".
  probe:
    args: [--allowedTools, Bash]
    turns:
      - tool: Bash
        input: { command: git status }
    works: { exists: ran }

- title: Command that is complete
  files:
    .claude/settings.json: |
      {
        "hooks": {
          "PreToolUse": [
            {
              "matcher": "Bash",
              "hooks": [{ "type": "command", "command": "touch ran", "if": "Bash(npm test)" }]
            }
          ]
        }
      }
  effect: The hook runs for that command.
