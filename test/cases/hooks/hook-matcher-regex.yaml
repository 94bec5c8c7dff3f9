- title: File glob as a matcher
  files:
    .claude/settings.json: |
      {
        "hooks": {
          "PostToolUse": [
            {
              "matcher": "*.css",
              "hooks": [
                { "type": "command", "command": "date >> \"$CLAUDE_PROJECT_DIR/styles.log\"" }
              ]
            }
          ]
        }
      }
  repair:
    .claude/settings.json: |
      {
        "hooks": {
          "PostToolUse": [
            {
              "matcher": "Write",
              "hooks": [
                {
                  "type": "command",
                  "command": "date >> \"$CLAUDE_PROJECT_DIR/styles.log\"",
                  "if": "Write(*.css)"
                }
              ]
            }
          ]
        }
      }
  at: .claude/settings.json:5
  effect: The matcher is not a valid regular expression and never matches.
  probe:
    args: [--permission-mode, acceptEdits]
    turns:
      - tool: Write
        input: { file_path: '{{project}}/site.css', content: "x\n" }
    works: { exists: styles.log }

- title: Permission rule for a whole tool
  files:
    .claude/settings.json: |
      {
        "hooks": {
          "PreToolUse": [
            { "matcher": "Bash(*)", "hooks": [{ "type": "command", "command": "touch ran" }] }
          ]
        }
      }
  repair:
    .claude/settings.json:
      replace: '"Bash(*)"'
      with: '"Bash"'
  at: .claude/settings.json:4
  effect: The hook never runs.

- title: Flag for ignoring case
  files:
    .claude/settings.json: |
      {
        "hooks": {
          "PreToolUse": [
            { "matcher": "(?i)bash", "hooks": [{ "type": "command", "command": "touch ran" }] }
          ]
        }
      }
  repair:
    .claude/settings.json:
      replace: '"(?i)bash"'
      with: '"Bash"'
  at: .claude/settings.json:4
  effect: The hook never runs.

- title: Permission rule with a file glob
  files:
    .claude/settings.json: |
      {
        "hooks": {
          "PostToolUse": [
            {
              "matcher": "Write(*.md)",
              "hooks": [{ "type": "command", "command": "touch ran" }]
            }
          ]
        }
      }
  repair:
    .claude/settings.json: |
      {
        "hooks": {
          "PostToolUse": [
            {
              "matcher": "Write",
              "hooks": [{ "type": "command", "command": "touch ran", "if": "Write(*.md)" }]
            }
          ]
        }
      }
  at: .claude/settings.json:5
  effect: The hook never runs.

- title: Double star
  files:
    .claude/settings.json: |
      {
        "hooks": {
          "PreToolUse": [
            { "matcher": "**", "hooks": [{ "type": "command", "command": "touch ran" }] }
          ]
        }
      }
  repair:
    .claude/settings.json:
      replace: '"**"'
      with: '"*"'
  at: .claude/settings.json:4
  effect: The hook never runs.

- title: Star after a name
  files:
    .claude/settings.json: |
      {
        "hooks": {
          "PreToolUse": [
            { "matcher": "Bash*", "hooks": [{ "type": "command", "command": "touch ran" }] }
          ]
        }
      }
  effect: It is a valid pattern that matches Bash.
  probe:
    turns:
      - tool: Bash
        input: { command: ls }
    works: { exists: ran }

- title: Repeated group that finishes at once
  files:
    .claude/settings.json: |
      {
        "hooks": {
          "PreToolUse": [
            {
              "matcher": "^(Bash|Write)+$",
              "hooks": [{ "type": "command", "command": "touch ran" }]
            }
          ]
        }
      }
  effect: It matches Bash.
  probe:
    turns:
      - tool: Bash
        input: { command: ls }
    works: { exists: ran }

- title: Nested repetition
  files:
    .claude/settings.json: |
      {
        "hooks": {
          "PreToolUse": [
            {
              "matcher": "^((\\w+)+)+!$",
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
            { "matcher": "^\\w+$", "hooks": [{ "type": "command", "command": "touch ran" }] }
          ]
        }
      }
  at: .claude/settings.json:5
  effect: Matching takes exponential time.
