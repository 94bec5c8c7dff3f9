- title: Bar at the end of a regular expression
  files:
    .claude/settings.json: |
      {
        "hooks": {
          "PreToolUse": [
            {
              "matcher": "Write|mcp__.*|",
              "hooks": [{ "type": "command", "command": "touch ran" }]
            }
          ]
        }
      }
  repair:
    .claude/settings.json:
      replace: '"Write|mcp__.*|"'
      with: '"Write|mcp__.*"'
  at: .claude/settings.json:5
  effect: The hook runs for every tool.
  probe:
    args: [--allowedTools, Bash]
    turns:
      - tool: Bash
        input: { command: git status }
    works: { missing: ran }

- title: Names in square brackets
  files:
    .claude/settings.json: |
      {
        "hooks": {
          "PreToolUse": [
            {
              "matcher": "[Read|Write]",
              "hooks": [{ "type": "command", "command": "touch ran" }]
            }
          ]
        }
      }
  repair:
    .claude/settings.json:
      replace: '"[Read|Write]"'
      with: '"Read|Write"'
  at: .claude/settings.json:5
  effect: The hook runs for Bash too.
  probe:
    args: [--allowedTools, Bash]
    turns:
      - tool: Bash
        input: { command: git status }
    works: { missing: ran }

- title: Double bar between plain names
  files:
    .claude/settings.json: |
      {
        "hooks": {
          "PreToolUse": [
            {
              "matcher": "Edit||Write",
              "hooks": [{ "type": "command", "command": "touch ran" }]
            }
          ]
        }
      }
  effect: It is a list of two names.

- title: Brackets for either letter case
  files:
    .claude/settings.json: |
      {
        "hooks": {
          "PreToolUse": [
            { "matcher": "[Bb]ash", "hooks": [{ "type": "command", "command": "touch ran" }] }
          ]
        }
      }
  effect: It matches Bash only.
  probe:
    turns:
      - tool: Bash
        input: { command: ls }
    works: { exists: ran }
