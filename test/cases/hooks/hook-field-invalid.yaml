- title: Quoted timeout on a plugin PreToolUse hook
  root: plugin
  files:
    .claude-plugin/plugin.json: |
      {
        "name": "shell-diary",
        "version": "1.0.0",
        "description": "Keeps a diary of shell use.",
        "author": { "name": "Tools team" }
      }
    hooks/hooks.json: |
      {
        "hooks": {
          "PreToolUse": [
            {
              "matcher": "Bash",
              "hooks": [
                {
                  "type": "command",
                  "command": "date >> \"$CLAUDE_PROJECT_DIR/diary.log\"",
                  "timeout": "10"
                }
              ]
            }
          ]
        }
      }
    commands/summary.md: |
      ---
      description: Summarise the shell diary.
      ---

      Read diary.log and say how busy each day was.
  repair:
    hooks/hooks.json:
      replace: '"timeout": "10"'
      with: '"timeout": 10'
  at: hooks/hooks.json:10
  effect: The whole plugin fails to load, its command included.
  probe:
    works: { init: slash_commands, has: shell-diary:summary }

- title: Shell that is neither bash nor powershell
  files:
    .claude/settings.json: |
      {
        "hooks": {
          "Stop": [{ "hooks": [{ "type": "command", "command": "touch ran", "shell": "zsh" }] }]
        }
      }
  repair:
    .claude/settings.json:
      replace: zsh
      with: bash
  at: .claude/settings.json:3
  effect: The hook never runs.
  probe:
    works: { exists: ran }

- title: Timeout of zero
  files:
    .claude/settings.json: |
      {
        "hooks": {
          "Stop": [{ "hooks": [{ "type": "command", "command": "touch ran", "timeout": 0 }] }]
        }
      }
  repair:
    .claude/settings.json:
      replace: ': 0'
      with: ': 600'
  at: .claude/settings.json:3
  effect: The hook never runs.

- title: Quoted flag
  files:
    .claude/settings.json: |
      {
        "hooks": {
          "Stop": [
            { "hooks": [{ "type": "command", "command": "touch ran", "async": "true" }] }
          ]
        }
      }
  repair:
    .claude/settings.json:
      replace: '"true"'
      with: 'true'
  at: .claude/settings.json:4
  effect: The hook never runs.

- title: URL without a scheme
  files:
    .claude/settings.json: |
      {
        "hooks": { "Stop": [{ "hooks": [{ "type": "http", "url": "127.0.0.1:8080/stop" }] }] }
      }
  repair:
    .claude/settings.json:
      replace: '127'
      with: http://127
  at: .claude/settings.json:2
  effect: The hook never runs.

- title: Fractional timeout and extra keys
  files:
    .claude/settings.json: |
      {
        "hooks": {
          "Stop": [
            {
              "hooks": [
                {
                  "type": "command",
                  "command": "touch ran",
                  "timeout": 2.5,
                  "name": "mark",
                  "description": "Marks the turn."
                }
              ]
            }
          ]
        }
      }
  effect: The hook runs.

- title: Empty argument list and a flag that is off
  files:
    .claude/settings.json: |
      {
        "hooks": {
          "SessionStart": [
            { "hooks": [{ "type": "command", "command": "pwd", "args": [], "async": false }] }
          ]
        }
      }
  effect: Both values are valid.
