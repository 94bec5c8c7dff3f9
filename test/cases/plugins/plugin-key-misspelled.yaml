- title: '"mcp_servers" in a manifest'
  root: plugin
  files:
    .claude-plugin/plugin.json: |
      {
        "name": "daily",
        "version": "1.0.0",
        "description": "Helps with daily reporting.",
        "mcp_servers": { "wiki": { "type": "http", "url": "http://127.0.0.1:9/mcp" } }
      }
  repair:
    .claude-plugin/plugin.json:
      replace: mcp_servers
      with: mcpServers
  at: .claude-plugin/plugin.json:5
  effect: The key is ignored and the server never loads.

- title: '"command" in the singular'
  root: plugin
  files:
    .claude-plugin/plugin.json: |
      {
        "name": "daily",
        "version": "1.0.0",
        "description": "Helps with daily reporting.",
        "command": "./prompts/"
      }
    prompts/standup.md: |
      ---
      description: Write a stand-up note from recent commits.
      ---

      Summarise the commits of the last day in three lines.
  repair:
    .claude-plugin/plugin.json:
      replace: '"command"'
      with: '"commands"'
  at: .claude-plugin/plugin.json:5
  effect: The key is ignored.

- title: Paths nested under "components"
  root: plugin
  files:
    .claude-plugin/plugin.json: |
      {
        "name": "daily",
        "version": "1.0.0",
        "description": "Helps with daily reporting.",
        "components": { "commands": ["./prompts/"] }
      }
    prompts/standup.md: |
      ---
      description: Write a stand-up note from recent commits.
      ---

      Summarise the commits of the last day in three lines.
  repair:
    .claude-plugin/plugin.json: |
      {
        "name": "daily",
        "version": "1.0.0",
        "description": "Helps with daily reporting.",
        "commands": ["./prompts/"]
      }
  at: .claude-plugin/plugin.json:5
  effect: The key is ignored.

- title: Manifest that carries marketplace keys
  root: plugin
  files:
    .claude-plugin/plugin.json: |
      {
        "name": "wayfinding",
        "version": "1.0.0",
        "description": "Agents that find their way around a codebase",
        "author": { "name": "Example Team" },
        "category": "development",
        "tags": ["search", "navigation"]
      }
    agents/scout.md: |
      ---
      name: scout
      description: Finds where a feature is implemented. Use when the user asks where something lives.
      tools: Read, Grep, Glob
      ---

      You locate code and report file names with line numbers.
  effect: The extra keys are ignored and the plugin loads.
  probe:
    works: { init: agents, has: wayfinding:scout }

- title: Descriptive key under another name
  root: plugin
  files:
    .claude-plugin/plugin.json: |
      {
        "name": "daily",
        "licence": "MIT"
      }
    commands/standup.md: |
      ---
      description: Write a stand-up note from recent commits.
      ---

      Summarise the commits of the last day in three lines.
  also: [plugin-key-misspelled]
  effect: Everything loads.
