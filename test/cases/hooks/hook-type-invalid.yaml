- title: Handler without a type
  files:
    .claude/settings.json: |
      {
        "hooks": { "Stop": [{ "hooks": [{ "command": "touch ran" }] }] }
      }
  repair:
    .claude/settings.json: |
      {
        "hooks": { "Stop": [{ "hooks": [{ "type": "command", "command": "touch ran" }] }] }
      }
  at: .claude/settings.json:2
  effect: The hook never runs.
  probe:
    works: { exists: ran }

- title: Type "shell"
  files:
    .claude/settings.json: |
      {
        "hooks": {
          "PreToolUse": [
            { "matcher": "Bash", "hooks": [{ "type": "shell", "command": "touch ran" }] }
          ]
        }
      }
  repair:
    .claude/settings.json:
      replace: '"shell"'
      with: '"command"'
  at: .claude/settings.json:4
  effect: The whole file is skipped.

- title: Skill handler without a type
  files:
    .claude/skills/release/SKILL.md: |
      ---
      description: Prepares a release. Use when the user asks to cut a version.
      hooks:
        Stop:
          - hooks:
              - command: touch ran
      ---

      Prepare the release.
  repair:
    .claude/skills/release/SKILL.md:
      replace: '- command'
      with: |-
        - type: command
                  command
  at: .claude/skills/release/SKILL.md:6
  effect: The hook never runs.

- title: Handler that calls an MCP tool
  files:
    .claude/settings.json: |
      {
        "hooks": {
          "PostToolUse": [
            {
              "matcher": "Write",
              "hooks": [{ "type": "mcp_tool", "server": "notes", "tool": "record" }]
            }
          ]
        }
      }
  effect: The type exists.

- title: Handler without a type under a switched-off event
  files:
    .claude/settings.json: |
      {
        "hooks": {
          "SessionStart": [{ "hooks": [{ "type": "command", "command": "touch ran" }] }],
          "_Stop": [{ "hooks": [{ "command": "true" }] }]
        }
      }
  effect: The unknown event is skipped unread.
  probe:
    works: { exists: ran }
