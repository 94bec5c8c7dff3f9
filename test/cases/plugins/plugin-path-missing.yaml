- title: Command under another name
  root: plugin
  files:
    .claude-plugin/plugin.json: |
      {
        "name": "daily",
        "version": "1.0.0",
        "description": "Helps with daily reporting.",
        "commands": ["./commands/stand-up.md"]
      }
    commands/standup.md: |
      ---
      description: Write a stand-up note from recent commits.
      ---

      Summarise the commits of the last day in three lines.
  repair:
    .claude-plugin/plugin.json:
      replace: stand-up
      with: standup
  at: .claude-plugin/plugin.json:5
  effect: The path fails, and still displaces commands/.
  probe:
    works: { init: slash_commands, has: daily:standup }

- title: Pattern as a path
  root: plugin
  files:
    .claude-plugin/plugin.json: |
      {
        "name": "daily",
        "version": "1.0.0",
        "description": "Helps with daily reporting.",
        "commands": "./commands/*.md"
      }
    commands/standup.md: |
      ---
      description: Write a stand-up note from recent commits.
      ---

      Summarise the commits of the last day in three lines.
  repair:
    .claude-plugin/plugin.json:
      replace: /*.md
      with: ''
  at: .claude-plugin/plugin.json:5
  effect: The pattern is taken as a file name.
  probe:
    works: { init: slash_commands, has: daily:standup }

- title: Path that climbs out of the plugin
  root: plugin
  files:
    .claude-plugin/plugin.json: |
      {
        "name": "daily",
        "version": "1.0.0",
        "description": "Helps with daily reporting.",
        "commands": "./../commands"
      }
    commands/standup.md: |
      ---
      description: Write a stand-up note from recent commits.
      ---

      Summarise the commits of the last day in three lines.
  repair:
    .claude-plugin/plugin.json:
      replace: ./../
      with: ./
  at: .claude-plugin/plugin.json:5
  effect: The path is refused.

- title: Skill named by its file
  root: plugin
  files:
    .claude-plugin/plugin.json: |
      {
        "name": "daily",
        "version": "1.0.0",
        "description": "Helps with daily reporting.",
        "skills": ["./extras/glossary/SKILL.md"]
      }
    extras/glossary/SKILL.md: |
      ---
      name: glossary
      description: Explains the terms this team uses. Use when the user asks what a term means.
      ---

      Explain the term in two sentences.
  repair:
    .claude-plugin/plugin.json:
      replace: /SKILL.md
      with: ''
  at: .claude-plugin/plugin.json:5
  effect: The path fails and the skill is lost.
  probe:
    works: { init: skills, has: daily:glossary }

- title: Path with a backslash
  root: plugin
  files:
    .claude-plugin/plugin.json: |
      {
        "name": "daily",
        "version": "1.0.0",
        "description": "Helps with daily reporting.",
        "commands": "./commands\\standup.md"
      }
    commands/standup.md: |
      ---
      description: Write a stand-up note from recent commits.
      ---

      Summarise the commits of the last day in three lines.
  repair:
    .claude-plugin/plugin.json:
      replace: \\
      with: /
  at: .claude-plugin/plugin.json:5
  effect: The path is refused.

- title: Server file that does not exist
  root: plugin
  files:
    .claude-plugin/plugin.json: |
      {
        "name": "daily",
        "version": "1.0.0",
        "description": "Helps with daily reporting.",
        "mcpServers": "./config/servers.json"
      }
    commands/standup.md: |
      ---
      description: Write a stand-up note from recent commits.
      ---

      Summarise the commits of the last day in three lines.
  repair:
    config/servers.json: |
      {
        "mcpServers": { "wiki": { "type": "http", "url": "http://127.0.0.1:9/mcp" } }
      }
  at: .claude-plugin/plugin.json:5
  effect: The plugin loads without servers.

- title: Manifest that names the default hooks file
  root: plugin
  files:
    .claude-plugin/plugin.json: |
      {
        "name": "house-rules",
        "version": "1.0.0",
        "description": "Reminds Claude of the house rules at the start of a session",
        "author": { "name": "Example Team" },
        "hooks": "./hooks/hooks.json"
      }
    scripts/announce.sh:
      text: |
        #!/usr/bin/env bash
        echo "Pull requests stay under four hundred lines."
      executable: true
    hooks/hooks.json: |
      {
        "hooks": {
          "SessionStart": [
            {
              "hooks": [
                {
                  "type": "command",
                  "command": "\"${CLAUDE_PLUGIN_ROOT}/scripts/announce.sh\""
                }
              ]
            }
          ]
        }
      }
  effect: The plugin loads and the hook runs.
  probe:
    works:
      - { init: plugins, has: house-rules }
      - { sent: under four hundred lines }

- title: Folder that a build writes
  root: plugin
  files:
    .claude-plugin/plugin.json: |
      {
        "name": "daily",
        "version": "1.0.0",
        "description": "Helps with daily reporting.",
        "skills": "./generated/"
      }
    .gitignore: |
      generated
  effect: It may exist in a release.

- title: Default directory that the plugin does not use
  root: plugin
  files:
    .claude-plugin/plugin.json: |
      {
        "name": "daily",
        "skills": "./skills/"
      }
    commands/standup.md: |
      ---
      description: Write a stand-up note from recent commits.
      ---

      Summarise the commits of the last day in three lines.
  also: [plugin-path-missing]
  effect: There are no skills to lose, and the rest loads.
  probe:
    works: { init: slash_commands, has: daily:standup }
