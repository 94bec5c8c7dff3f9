- title: if on an event that has no tool call
  files:
    .claude/settings.json: |
      {
        "hooks": {
          "Stop": [
            {
              "hooks": [
                {
                  "type": "command",
                  "command": "date >> \"$CLAUDE_PROJECT_DIR/finished.log\"",
                  "if": "Write(*.md)"
                }
              ]
            }
          ]
        }
      }
  repair:
    .claude/settings.json: |
      {
        "hooks": {
          "Stop": [
            {
              "hooks": [
                { "type": "command", "command": "date >> \"$CLAUDE_PROJECT_DIR/finished.log\"" }
              ]
            }
          ]
        }
      }
  at: .claude/settings.json:9
  effect: A handler with if never runs on Stop.
  probe:
    args: [--permission-mode, acceptEdits]
    turns:
      - tool: Write
        input: { file_path: '{{project}}/guide.md', content: "x\n" }
    works: { exists: finished.log }

- title: Condition on a failed tool call
  files:
    .claude/settings.json: |
      {
        "hooks": {
          "PostToolUseFailure": [
            {
              "matcher": "Bash",
              "hooks": [{ "type": "command", "command": "touch ran", "if": "Bash(ls *)" }]
            }
          ]
        }
      }
  effect: The event has a tool call to match.
  probe:
    turns:
      - tool: Bash
        input: { command: ls absent }
    works: { exists: ran }

- title: Empty condition on SessionStart
  files:
    .claude/settings.json: |
      {
        "hooks": {
          "SessionStart": [{ "hooks": [{ "type": "command", "command": "touch ran", "if": "" }] }]
        }
      }
  effect: An empty condition is none.
  probe:
    works: { exists: ran }
