- title: Hook on searches
  files:
    .claude/settings.json: |
      {
        "hooks": {
          "PreToolUse": [
            { "matcher": "Grep|Glob", "hooks": [{ "type": "command", "command": "touch ran" }] }
          ]
        }
      }
  repair:
    .claude/settings.json:
      replace: '"Grep|Glob"'
      with: '"Grep|Glob|Bash"'
  at: .claude/settings.json:4
  effect: A default session searches through Bash, and the hook does not run.

- title: Grep group beside a Bash group with the same script
  files:
    .claude/settings.json: |
      {
        "hooks": {
          "PostToolUse": [
            {
              "matcher": "Bash",
              "hooks": [
                { "type": "command", "command": "sh \"$CLAUDE_PROJECT_DIR/scan.sh\" bash" }
              ]
            },
            {
              "matcher": "Grep",
              "hooks": [
                { "type": "command", "command": "sh \"$CLAUDE_PROJECT_DIR/scan.sh\" grep" }
              ]
            }
          ]
        }
      }
    scan.sh: |
      touch ran
  effect: The script sees the searches that go through Bash.
  probe:
    turns:
      - tool: Bash
        input: { command: ls }
    works: { exists: ran }

- title: Grep group beside an unrelated Bash group
  files:
    .claude/settings.json: |
      {
        "hooks": {
          "PostToolUse": [
            { "matcher": "Bash", "hooks": [{ "type": "command", "command": "touch other" }] },
            { "matcher": "Grep", "hooks": [{ "type": "command", "command": "touch ran" }] }
          ]
        }
      }
  repair:
    .claude/settings.json:
      replace: '"Grep"'
      with: '"Grep|Bash"'
  at: .claude/settings.json:5
  effect: The hook sees no search.
  probe:
    turns:
      - tool: Bash
        input: { command: ls }
    works: { exists: ran }
