- title: Names joined by a space
  files:
    .claude/settings.json: |
      {
        "hooks": {
          "PreToolUse": [
            {
              "matcher": "Bash Write",
              "hooks": [{ "type": "command", "command": "touch ran" }]
            }
          ]
        }
      }
  repair:
    .claude/settings.json:
      replace: '"Bash Write"'
      with: '"Bash|Write"'
  at: .claude/settings.json:5
  effect: The hook never runs.
  probe:
    args: [--allowedTools, Bash]
    turns:
      - tool: Bash
        input: { command: git status }
    works: { exists: ran }

- title: Comma in a matcher that is a regular expression
  files:
    .claude/settings.json: |
      {
        "hooks": {
          "PreToolUse": [
            {
              "matcher": "Bash, mcp__.*",
              "hooks": [{ "type": "command", "command": "touch ran" }]
            }
          ]
        }
      }
  repair:
    .claude/settings.json:
      replace: '"Bash, mcp__.*"'
      with: '"Bash|mcp__.*"'
  at: .claude/settings.json:5
  effect: The hook never runs.
  probe:
    args: [--allowedTools, Bash]
    turns:
      - tool: Bash
        input: { command: git status }
    works: { exists: ran }

- title: Slashes, quotes and a semicolon
  files:
    .claude/settings.json: |
      {
        "hooks": {
          "PreToolUse": [
            { "matcher": "/Bash/", "hooks": [{ "type": "command", "command": "touch ran" }] },
            { "matcher": "'Read'", "hooks": [{ "type": "command", "command": "touch ran" }] },
            {
              "matcher": "Edit;Write",
              "hooks": [{ "type": "command", "command": "touch ran" }]
            }
          ]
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
  at:
    - .claude/settings.json:4
    - .claude/settings.json:5
    - .claude/settings.json:7
  effect: No group ever runs.

- title: Spaces around a bar in a regular expression
  files:
    .claude/settings.json: |
      {
        "hooks": {
          "PreToolUse": [
            {
              "matcher": "Write | mcp__.*",
              "hooks": [{ "type": "command", "command": "touch ran" }]
            }
          ]
        }
      }
  repair:
    .claude/settings.json:
      replace: Write | mcp
      with: Write|mcp
  at:
    - .claude/settings.json:5
    - .claude/settings.json:5
  effect: The hook never runs.

- title: Matcher with a comma and a space between tools
  files:
    .claude/settings.json: |
      {
        "hooks": {
          "PostToolUse": [
            {
              "matcher": "Edit, Write",
              "hooks": [
                { "type": "command", "command": "date >> \"$CLAUDE_PROJECT_DIR/edits.log\"" }
              ]
            }
          ]
        }
      }
  effect: It is read as a list and the hook runs.
  probe:
    args: [--permission-mode, acceptEdits]
    turns:
      - tool: Write
        input: { file_path: '{{project}}/notes.txt', content: "x\n" }
    works: { exists: edits.log }

- title: Spaces around the bar between plain names
  files:
    .claude/settings.json: |
      {
        "hooks": {
          "PreToolUse": [
            {
              "matcher": "Bash | Write",
              "hooks": [{ "type": "command", "command": "touch ran" }]
            }
          ]
        }
      }
  effect: A list of names is trimmed.
  probe:
    turns:
      - tool: Bash
        input: { command: ls }
    works: { exists: ran }
