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
