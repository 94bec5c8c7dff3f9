- title: Agent name with a capital
  files:
    .claude/agents/builder.md: |
      ---
      name: builder
      description: Builds the project. Use when a build is needed.
      ---

      Build the project and report the result.
    .claude/settings.json: |
      {
        "hooks": {
          "SubagentStop": [
            { "matcher": "Builder", "hooks": [{ "type": "command", "command": "touch ran" }] }
          ]
        }
      }
  repair:
    .claude/settings.json:
      replace: '"Builder"'
      with: '"builder"'
  at: .claude/settings.json:4
  effect: The hook never runs.
  probe:
    turns:
      - tool: Agent
        input:
          {
            description: Build,
            prompt: Build it.,
            subagent_type: builder,
            run_in_background: false,
          }
    works: { exists: ran }

- title: Tool name on SubagentStop
  files:
    .claude/settings.json: |
      {
        "hooks": {
          "SubagentStop": [
            { "matcher": "Task", "hooks": [{ "type": "command", "command": "touch ran" }] }
          ]
        }
      }
  repair:
    .claude/settings.json:
      replace: '"Task"'
      with: '"Explore"'
  at: .claude/settings.json:4
  effect: The hook never runs.

- title: Agent that may come from elsewhere
  files:
    .claude/settings.json: |
      {
        "hooks": {
          "SubagentStop": [
            {
              "matcher": "security-reviewer",
              "hooks": [{ "type": "command", "command": "touch ran" }]
            }
          ]
        }
      }
  effect: The hook runs if the user has such an agent.
