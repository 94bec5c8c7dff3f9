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
