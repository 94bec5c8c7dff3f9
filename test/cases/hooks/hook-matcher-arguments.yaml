- title: Permission rule as a matcher
  files:
    .claude/settings.json: |
      {
        "hooks": {
          "PreToolUse": [
            {
              "matcher": "Bash(git *)",
              "hooks": [
                { "type": "command", "command": "date >> \"$CLAUDE_PROJECT_DIR/git.log\"" }
              ]
            }
          ]
        }
      }
  repair:
    .claude/settings.json: |
      {
        "hooks": {
          "PreToolUse": [
            {
              "matcher": "Bash",
              "hooks": [
                {
                  "type": "command",
                  "command": "date >> \"$CLAUDE_PROJECT_DIR/git.log\"",
                  "if": "Bash(git *)"
                }
              ]
            }
          ]
        }
      }
  at: .claude/settings.json:5
  effect: The matcher is compared with the tool name only, so the hook never runs.
  probe:
    args: [--permission-mode, default, --allowedTools, Bash]
    turns:
      - tool: Bash
        input: { command: git status }
    works: { exists: git.log }

- title: Matcher that lists a permission rule among tool names
  files:
    .claude/settings.json: |
      {
        "hooks": {
          "PreToolUse": [
            {
              "matcher": "Edit|Write|Bash(git status:*)",
              "hooks": [
                { "type": "command", "command": "touch \"$CLAUDE_PROJECT_DIR/audited\"" }
              ]
            }
          ]
        }
      }
  repair:
    .claude/settings.json: |
      {
        "hooks": {
          "PreToolUse": [
            {
              "matcher": "Edit|Write",
              "hooks": [
                { "type": "command", "command": "touch \"$CLAUDE_PROJECT_DIR/audited\"" }
              ]
            },
            {
              "matcher": "Bash",
              "hooks": [
                {
                  "type": "command",
                  "command": "touch \"$CLAUDE_PROJECT_DIR/audited\"",
                  "if": "Bash(git status *)"
                }
              ]
            }
          ]
        }
      }
  at: .claude/settings.json:5
  effect: The hook runs for edits, which hides that it never runs for the git command.
  probe:
    args: [--allowedTools, Bash]
    turns:
      - tool: Bash
        input: { command: git status --short, description: Run it }
    works: { exists: audited }

- title: Commands and files in other notations
  files:
    .claude/settings.json: |
      {
        "hooks": {
          "PreToolUse": [
            { "matcher": "Bash:git", "hooks": [{ "type": "command", "command": "touch ran" }] },
            {
              "matcher": "Bash.*commit",
              "hooks": [{ "type": "command", "command": "touch ran" }]
            },
            {
              "matcher": "Write(src/.*)",
              "hooks": [{ "type": "command", "command": "touch ran" }]
            },
            { "matcher": ".*\\.py$", "hooks": [{ "type": "command", "command": "touch ran" }] },
            { "matcher": "git push", "hooks": [{ "type": "command", "command": "touch ran" }] }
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
    - .claude/settings.json:6
    - .claude/settings.json:10
    - .claude/settings.json:13
    - .claude/settings.json:14
  effect: No group ever runs.

- title: Rule beside the plain name of its tool
  files:
    .claude/settings.json: |
      {
        "hooks": {
          "PreToolUse": [
            {
              "matcher": "Bash|Bash(git .*)",
              "hooks": [{ "type": "command", "command": "touch ran" }]
            }
          ]
        }
      }
  effect: The plain name matches every Bash call.
  probe:
    turns:
      - tool: Bash
        input: { command: ls }
    works: { exists: ran }

- title: Group that can be empty after the name
  files:
    .claude/settings.json: |
      {
        "hooks": {
          "PreToolUse": [
            { "matcher": "Bash(.*)", "hooks": [{ "type": "command", "command": "touch ran" }] }
          ]
        }
      }
  effect: The pattern matches the name.
  probe:
    turns:
      - tool: Bash
        input: { command: ls }
    works: { exists: ran }
