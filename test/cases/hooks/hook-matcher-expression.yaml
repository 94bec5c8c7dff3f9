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

- title: Lookahead, which has "!" and "=" in it
  files:
    .claude/settings.json: |
      {
        "hooks": {
          "PreToolUse": [
            {
              "matcher": "^(?!Read)(?=Bash).*",
              "hooks": [{ "type": "command", "command": "touch ran" }]
            }
          ]
        }
      }
  effect: It is a valid pattern that matches Bash.
  probe:
    turns:
      - tool: Bash
        input: { command: ls }
    works: { exists: ran }

- title: MCP tool whose name ends in tool_name
  files:
    .claude/settings.json: |
      {
        "hooks": {
          "PreToolUse": [
            {
              "matcher": "Bash|mcp__docs__get_tool_name",
              "hooks": [{ "type": "command", "command": "touch ran" }]
            }
          ]
        }
      }
  effect: It is a list of names.
  probe:
    turns:
      - tool: Bash
        input: { command: ls }
    works: { exists: ran }
