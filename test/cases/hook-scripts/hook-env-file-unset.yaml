- title: Export from a UserPromptSubmit hook
  files:
    .claude/settings.json: |
      {
        "hooks": {
          "UserPromptSubmit": [
            {
              "hooks": [
                {
                  "type": "command",
                  "command": "echo \"export STAGE=canary\" >> \"$CLAUDE_ENV_FILE\""
                }
              ]
            }
          ]
        }
      }
  repair:
    .claude/settings.json:
      replace: UserPromptSubmit
      with: SessionStart
  at: .claude/settings.json:8
  effect: There is no file, so Bash never gets the variable.
  probe:
    args: [--allowedTools, Bash]
    turns:
      - tool: Bash
        input: { command: env | grep ^STAGE }
    works: { sent: STAGE=canary }
