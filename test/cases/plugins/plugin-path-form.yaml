- title: Manifest whose agents key names a folder
  root: plugin
  files:
    .claude-plugin/plugin.json: |
      {
        "name": "wayfinding",
        "version": "1.0.0",
        "description": "Agents that find their way around a codebase",
        "author": { "name": "Example Team" },
        "agents": "./agents/"
      }
    agents/scout.md: |
      ---
      name: scout
      description: Finds where a feature is implemented. Use when the user asks where something lives.
      tools: Read, Grep, Glob
      ---

      You locate code and report file names with line numbers.
  repair:
    .claude-plugin/plugin.json:
      replace: '"agents": "./agents/"'
      with: '"agents": ["./agents/scout.md"]'
  at: .claude-plugin/plugin.json:6
  effect: The manifest is rejected and nothing in the plugin loads.
  probe:
    works: { init: agents, has: wayfinding:scout }

- title: Manifest hooks path without ./
  root: plugin
  files:
    .claude-plugin/plugin.json: |
      {
        "name": "turn-log",
        "version": "1.0.0",
        "description": "Notes when each turn ends.",
        "author": { "name": "Tools team" },
        "hooks": "config/events.json"
      }
    config/events.json: |
      {
        "hooks": {
          "Stop": [
            {
              "hooks": [
                { "type": "command", "command": "date >> \"$CLAUDE_PROJECT_DIR/turns.log\"" }
              ]
            }
          ]
        }
      }
  repair:
    .claude-plugin/plugin.json:
      replace: '"hooks": "config/events.json"'
      with: '"hooks": "./config/events.json"'
  at: .claude-plugin/plugin.json:6
  effect: The manifest is invalid and the plugin does not load.
  probe:
    works: { exists: turns.log }

- title: Manifest path written relative to .claude-plugin/
  root: plugin
  files:
    .claude-plugin/plugin.json: |
      {
        "name": "reports",
        "version": "1.0.0",
        "description": "Writes short status reports.",
        "author": { "name": "Tools team" },
        "commands": "../prompts/"
      }
    prompts/standup.md: |
      ---
      description: Write a stand-up note from recent commits.
      ---

      Summarise the commits of the last day in three lines.
  repair:
    .claude-plugin/plugin.json:
      replace: '"commands": "../prompts/"'
      with: '"commands": "./prompts/"'
  at: .claude-plugin/plugin.json:6
  effect: A path that starts with ../ makes the manifest invalid and the plugin does not load.
  probe:
    works: { init: slash_commands, has: reports:standup }

- title: Path that starts from ${CLAUDE_PLUGIN_ROOT}
  root: plugin
  files:
    .claude-plugin/plugin.json: |
      {
        "name": "daily",
        "version": "1.0.0",
        "description": "Helps with daily reporting.",
        "commands": ["${CLAUDE_PLUGIN_ROOT}/commands/standup.md"]
      }
    commands/standup.md: |
      ---
      description: Write a stand-up note from recent commits.
      ---

      Summarise the commits of the last day in three lines.
  repair:
    .claude-plugin/plugin.json:
      replace: ${CLAUDE_PLUGIN_ROOT}
      with: .
  at: .claude-plugin/plugin.json:5
  effect: The manifest is invalid and the plugin does not load.

- title: Agents folder in a list
  root: plugin
  files:
    .claude-plugin/plugin.json: |
      {
        "name": "daily",
        "version": "1.0.0",
        "description": "Helps with daily reporting.",
        "agents": ["./agents"]
      }
    agents/scout.md: |
      ---
      name: scout
      description: Finds where a feature is implemented. Use when the user asks where something lives.
      ---

      You locate code and report file names with line numbers.
    agents/guide.md: |
      ---
      name: guide
      description: Finds where a feature is implemented. Use when the user asks where something lives.
      ---

      You locate code and report file names with line numbers.
  repair:
    .claude-plugin/plugin.json:
      replace: ./agents
      with: ./agents/scout.md", "./agents/guide.md
  at: .claude-plugin/plugin.json:5
  effect: The manifest is invalid and the plugin does not load.

- title: Skills listed by name
  root: plugin
  files:
    .claude-plugin/plugin.json: |
      {
        "name": "daily",
        "version": "1.0.0",
        "description": "Helps with daily reporting.",
        "skills": ["glossary"]
      }
    skills/glossary/SKILL.md: |
      ---
      name: glossary
      description: Explains the terms this team uses. Use when the user asks what a term means.
      ---

      Explain the term in two sentences.
  repair:
    .claude-plugin/plugin.json:
      replace: '"glossary"'
      with: '"./skills/glossary"'
  at: .claude-plugin/plugin.json:5
  effect: The manifest is invalid and the plugin does not load.

- title: Hooks folder in place of its file
  root: plugin
  files:
    .claude-plugin/plugin.json: |
      {
        "name": "daily",
        "version": "1.0.0",
        "description": "Helps with daily reporting.",
        "hooks": "./hooks/"
      }
    commands/standup.md: |
      ---
      description: Write a stand-up note from recent commits.
      ---

      Summarise the commits of the last day in three lines.
    hooks/hooks.json: |
      {
        "hooks": { "Stop": [{ "hooks": [{ "type": "command", "command": "date" }] }] }
      }
  repair:
    .claude-plugin/plugin.json:
      replace: ./hooks/
      with: ./hooks/hooks.json
  at: .claude-plugin/plugin.json:5
  effect: The manifest is invalid and the plugin does not load.

- title: The root as a skill
  root: plugin
  files:
    .claude-plugin/plugin.json: |
      {
        "name": "daily",
        "version": "1.0.0",
        "description": "Helps with daily reporting.",
        "skills": "."
      }
    SKILL.md: |
      ---
      name: glossary
      description: Explains the terms this team uses. Use when the user asks what a term means.
      ---

      Explain the term in two sentences.
  effect: '"." is accepted for skills.'

- title: Commands named by their directory
  root: plugin
  files:
    .claude-plugin/plugin.json: |
      {
        "name": "daily",
        "commands": "./prompts"
      }
    prompts/standup.md: |
      ---
      description: Write a stand-up note from recent commits.
      ---

      Summarise the commits of the last day in three lines.
  effect: Unlike "agents", this key takes a directory.
  probe:
    works: { init: slash_commands, has: daily:standup }

- title: Folder with a closing slash and no dot
  root: plugin
  files:
    .claude-plugin/plugin.json: |
      { "name": "notes", "skills": "skills/" }
    skills/notes/SKILL.md: |
      ---
      description: Writes notes. Use when asked.
      ---

      Write.
  repair:
    .claude-plugin/plugin.json: { replace: '"skills/"', with: '"./skills/"' }
  at: .claude-plugin/plugin.json:1
  effect: The plugin does not load.
