- title: SessionStart matcher that is not a start source
  files:
    .claude/settings.json: |
      {
        "hooks": {
          "SessionStart": [
            {
              "matcher": "start",
              "hooks": [
                { "type": "command", "command": "echo \"The release branch is frozen.\"" }
              ]
            }
          ]
        }
      }
  repair:
    .claude/settings.json:
      replace: '"matcher": "start",'
      with: '"matcher": "startup",'
  at: .claude/settings.json:5
  effect: No session starts with that source, so the hook never runs.
  probe:
    works: { sent: release branch is frozen }

- title: Retired tool on its own
  files:
    .claude/settings.json: |
      {
        "hooks": {
          "PostToolUse": [
            { "matcher": "MultiEdit", "hooks": [{ "type": "command", "command": "touch ran" }] }
          ]
        }
      }
  repair:
    .claude/settings.json:
      replace: '"MultiEdit"'
      with: '"Edit"'
  at: .claude/settings.json:4
  effect: The hook never runs.

- title: Another product's name for Bash
  files:
    .claude/settings.json: |
      {
        "hooks": {
          "PreToolUse": [
            { "matcher": "Shell", "hooks": [{ "type": "command", "command": "touch ran" }] }
          ]
        }
      }
  repair:
    .claude/settings.json:
      replace: '"Shell"'
      with: '"Bash"'
  at: .claude/settings.json:4
  effect: The hook never runs.
  probe:
    args: [--allowedTools, Bash]
    turns:
      - tool: Bash
        input: { command: git status }
    works: { exists: ran }

- title: Typo among tool names
  files:
    .claude/settings.json: |
      {
        "hooks": {
          "PostToolUse": [
            { "matcher": "Edit|Writ", "hooks": [{ "type": "command", "command": "touch ran" }] }
          ]
        }
      }
  repair:
    .claude/settings.json:
      replace: '"Edit|Writ"'
      with: '"Edit|Write"'
  at: .claude/settings.json:4
  effect: The hook runs for Edit only.

- title: Tool name on SessionStart
  files:
    .claude/settings.json: |
      {
        "hooks": {
          "SessionStart": [
            { "matcher": "Bash", "hooks": [{ "type": "command", "command": "touch ran" }] }
          ]
        }
      }
  repair:
    .claude/settings.json:
      replace: '"Bash"'
      with: '"startup"'
  at: .claude/settings.json:4
  effect: The hook never runs.

- title: Matcher that uses the former name of the Agent tool
  files:
    .claude/settings.json: |
      {
        "hooks": {
          "PreToolUse": [
            {
              "matcher": "Task",
              "hooks": [
                {
                  "type": "command",
                  "command": "date >> \"$CLAUDE_PROJECT_DIR/delegations.log\""
                }
              ]
            }
          ]
        }
      }
  effect: Task still matches the Agent tool.
  probe:
    args: [--permission-mode, default]
    turns:
      - tool: Agent
        input:
          {
            description: Look around,
            prompt: List the folders.,
            subagent_type: general-purpose,
            run_in_background: false,
          }
    works: { exists: delegations.log }

- title: Retired tool beside its successor
  files:
    .claude/settings.json: |
      {
        "hooks": {
          "PostToolUse": [
            {
              "matcher": "Edit|MultiEdit|Write",
              "hooks": [{ "type": "command", "command": "touch ran" }]
            }
          ]
        }
      }
  effect: The hook runs for every edit.

- title: Group for a retired tool that repeats the one for its successor
  files:
    .claude/settings.json: |
      {
        "hooks": {
          "PostToolUse": [
            { "matcher": "Edit", "hooks": [{ "type": "command", "command": "touch ran" }] },
            { "matcher": "MultiEdit", "hooks": [{ "type": "command", "command": "touch ran" }] }
          ]
        }
      }
  effect: The hook runs for every edit.
