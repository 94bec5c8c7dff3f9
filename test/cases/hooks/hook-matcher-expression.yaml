- title: Comparison as a matcher
  files:
    .claude/settings.json: |
      {
        "hooks": {
          "PreToolUse": [
            {
              "matcher": "tool == \"Bash\"",
              "hooks": [{ "type": "command", "command": "touch ran" }]
            }
          ]
        }
      }
  repair:
    .claude/settings.json:
      replace: '"tool == \"Bash\""'
      with: '"Bash"'
  at: .claude/settings.json:5
  effect: The hook never runs.
  probe:
    args: [--allowedTools, Bash]
    turns:
      - tool: Bash
        input: { command: git status }
    works: { exists: ran }

- title: Two comparisons joined by ||
  files:
    .claude/settings.json: |
      {
        "hooks": {
          "PreToolUse": [
            {
              "matcher": "tool == \"Edit\" || tool == \"Write\"",
              "hooks": [{ "type": "command", "command": "touch ran" }]
            }
          ]
        }
      }
  repair:
    .claude/settings.json:
      replace: '"tool == \"Edit\" || tool == \"Write\""'
      with: '"Edit|Write"'
  at: .claude/settings.json:5
  effect: The hook runs for every tool.
  probe:
    args: [--allowedTools, Bash]
    turns:
      - tool: Bash
        input: { command: git status }
    works: { missing: ran }
