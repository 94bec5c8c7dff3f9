- title: Tool name in lower case
  files:
    .claude/settings.json: |
      {
        "hooks": {
          "PreToolUse": [
            { "matcher": "bash", "hooks": [{ "type": "command", "command": "touch ran" }] }
          ]
        }
      }
  repair:
    .claude/settings.json:
      replace: '"bash"'
      with: '"Bash"'
  at: .claude/settings.json:4
  effect: The hook never runs.
  probe:
    args: [--allowedTools, Bash]
    turns:
      - tool: Bash
        input: { command: git status }
    works: { exists: ran }

- title: One alternative in lower case
  files:
    .claude/settings.json: |
      {
        "hooks": {
          "PostToolUse": [
            {
              "matcher": "Edit|write",
              "hooks": [{ "type": "command", "command": "touch ran" }]
            }
          ]
        }
      }
  repair:
    .claude/settings.json:
      replace: '"Edit|write"'
      with: '"Edit|Write"'
  at: .claude/settings.json:5
  effect: The hook runs for Edit only.

- title: Lower case inside anchors
  files:
    .claude/settings.json: |
      {
        "hooks": {
          "PreToolUse": [
            {
              "matcher": "^(Read|bash)$",
              "hooks": [{ "type": "command", "command": "touch ran" }]
            }
          ]
        }
      }
  repair:
    .claude/settings.json:
      replace: '"^(Read|bash)$"'
      with: '"^(Read|Bash)$"'
  at: .claude/settings.json:5
  effect: The hook runs for Read only.

- title: Session source with a capital
  files:
    .claude/settings.json: |
      {
        "hooks": {
          "SessionStart": [
            { "matcher": "Startup", "hooks": [{ "type": "command", "command": "touch ran" }] }
          ]
        }
      }
  repair:
    .claude/settings.json:
      replace: '"Startup"'
      with: '"startup"'
  at: .claude/settings.json:4
  effect: The hook never runs.

- title: Both spellings, and a pattern for MCP tools
  files:
    .claude/settings.json: |
      {
        "hooks": {
          "PreToolUse": [
            { "matcher": "Bash|bash", "hooks": [{ "type": "command", "command": "touch ran" }] },
            {
              "matcher": "mcp__.*__write.*",
              "hooks": [{ "type": "command", "command": "touch ran" }]
            },
            { "matcher": ".*read.*", "hooks": [{ "type": "command", "command": "touch ran" }] }
          ]
        }
      }
  effect: Each group matches what it is meant to.

- title: Lower-case group whose script also runs for every tool
  files:
    .claude/settings.json: |
      {
        "hooks": {
          "PreToolUse": [
            { "matcher": "bash", "hooks": [{ "type": "command", "command": "touch ran" }] },
            { "hooks": [{ "type": "command", "command": "touch ran" }] }
          ]
        }
      }
  effect: The second group runs it.
  probe:
    turns:
      - tool: Bash
        input: { command: ls }
    works: { exists: ran }

- title: Lower-case group that gives its script another argument
  files:
    .claude/settings.json: |
      {
        "hooks": {
          "PreToolUse": [
            {
              "matcher": "Bash",
              "hooks": [
                { "type": "command", "command": "sh \"$CLAUDE_PROJECT_DIR/mark.sh\" seen" }
              ]
            },
            {
              "matcher": "bash",
              "hooks": [
                { "type": "command", "command": "sh \"$CLAUDE_PROJECT_DIR/mark.sh\" ran" }
              ]
            }
          ]
        }
      }
    mark.sh: |
      touch "$1"
  repair:
    .claude/settings.json:
      replace: '"bash"'
      with: '"Bash"'
  at: .claude/settings.json:11
  effect: Only the first group runs.
  probe:
    turns:
      - tool: Bash
        input: { command: ls }
    works: { exists: ran }
