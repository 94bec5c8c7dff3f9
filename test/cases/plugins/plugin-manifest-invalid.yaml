- title: Manifest version given as a number
  root: plugin
  files:
    .claude-plugin/plugin.json: |
      {
        "name": "vocab",
        "version": 1.2,
        "description": "Explains team vocabulary.",
        "author": { "name": "Tools team" }
      }
    skills/glossary/SKILL.md: |
      ---
      name: glossary
      description: Explains the terms this team uses. Use when the user asks what a project term means.
      ---

      Explain the term in two sentences and give one example.
  repair:
    .claude-plugin/plugin.json:
      replace: '"version": 1.2,'
      with: '"version": "1.2.0",'
  at: .claude-plugin/plugin.json:3
  effect: The manifest is invalid and the plugin does not load.
  probe:
    works: { init: plugins, has: vocab }

- title: Manifest without a name
  root: plugin
  files:
    .claude-plugin/plugin.json: |
      {
        "version": "1.0.0"
      }
    commands/standup.md: |
      ---
      description: Write a stand-up note from recent commits.
      ---

      Summarise the commits of the last day in three lines.
  repair:
    .claude-plugin/plugin.json:
      replace: '"version"'
      with: |-
        "name": "daily",
          "version"
  at: .claude-plugin/plugin.json:1
  effect: The manifest is invalid and the plugin does not load.

- title: Option without a title
  root: plugin
  files:
    .claude-plugin/plugin.json: |
      {
        "name": "daily",
        "version": "1.0.0",
        "description": "Helps with daily reporting.",
        "userConfig": { "team": { "type": "string", "description": "Your team." } }
      }
    commands/standup.md: |
      ---
      description: Write a stand-up note from recent commits.
      ---

      Summarise the commits of the last day in three lines.
  repair:
    .claude-plugin/plugin.json:
      replace: '"type"'
      with: '"title": "Team", "type"'
  at: .claude-plugin/plugin.json:5
  effect: The manifest is invalid and the plugin does not load.
  probe:
    works: { init: slash_commands, has: daily:standup }

- title: Option with a key that Claude Code does not know
  root: plugin
  files:
    .claude-plugin/plugin.json: |
      {
        "name": "daily",
        "version": "1.0.0",
        "description": "Helps with daily reporting.",
        "userConfig": {
          "team": {
            "type": "string",
            "title": "Notebook",
            "description": "The notebook to search.",
            "default": "team",
            "placeholder": "Platform"
          }
        }
      }
    commands/standup.md: |
      ---
      description: Write a stand-up note from recent commits.
      ---

      Summarise the commits of the last day in three lines.
  repair:
    .claude-plugin/plugin.json:
      replace: |-
        ,
              "placeholder": "Platform"
      with: ''
  at: .claude-plugin/plugin.json:11
  effect: The manifest is invalid and the plugin does not load.
  probe:
    works: { init: slash_commands, has: daily:standup }

- title: Option name with a hyphen
  root: plugin
  files:
    .claude-plugin/plugin.json: |
      {
        "name": "daily",
        "version": "1.0.0",
        "description": "Helps with daily reporting.",
        "userConfig": {
          "team-name": {
            "type": "string",
            "title": "Notebook",
            "description": "The notebook to search.",
            "default": "team"
          }
        }
      }
    commands/standup.md: |
      ---
      description: Write a stand-up note from recent commits.
      ---

      Summarise the commits of the last day in three lines.
  repair:
    .claude-plugin/plugin.json:
      replace: team-name
      with: team_name
  at: .claude-plugin/plugin.json:6
  effect: The manifest is invalid and the plugin does not load.

- title: Dependencies written as in package.json
  root: plugin
  files:
    .claude-plugin/plugin.json: |
      {
        "name": "daily",
        "version": "1.0.0",
        "description": "Helps with daily reporting.",
        "dependencies": { "yaml": "^2.0.0" }
      }
    commands/standup.md: |
      ---
      description: Write a stand-up note from recent commits.
      ---

      Summarise the commits of the last day in three lines.
  repair:
    .claude-plugin/plugin.json:
      replace: '{ "yaml": "^2.0.0" }'
      with: '[]'
  at: .claude-plugin/plugin.json:5
  effect: The manifest is invalid and the plugin does not load.

- title: Commands as a list of objects
  root: plugin
  files:
    .claude-plugin/plugin.json: |
      {
        "name": "daily",
        "version": "1.0.0",
        "description": "Helps with daily reporting.",
        "commands": [{ "name": "standup", "path": "./commands/standup.md" }]
      }
    commands/standup.md: |
      ---
      description: Write a stand-up note from recent commits.
      ---

      Summarise the commits of the last day in three lines.
  repair:
    .claude-plugin/plugin.json:
      replace: '{ "name": "standup", "path": "./commands/standup.md" }'
      with: '"./commands/standup.md"'
  at: .claude-plugin/plugin.json:5
  effect: The manifest is invalid and the plugin does not load.
  probe:
    works: { init: slash_commands, has: daily:standup }

- title: Command map with bare paths
  root: plugin
  files:
    .claude-plugin/plugin.json: |
      {
        "name": "daily",
        "version": "1.0.0",
        "description": "Helps with daily reporting.",
        "commands": { "standup": "./commands/standup.md" }
      }
    commands/standup.md: |
      ---
      description: Write a stand-up note from recent commits.
      ---

      Summarise the commits of the last day in three lines.
  repair:
    .claude-plugin/plugin.json:
      replace: '"./commands/standup.md"'
      with: '{ "source": "./commands/standup.md" }'
  at: .claude-plugin/plugin.json:5
  effect: The manifest is invalid and the plugin does not load.

- title: Language server without its extensions
  root: plugin
  files:
    .claude-plugin/plugin.json: |
      {
        "name": "daily",
        "version": "1.0.0",
        "description": "Helps with daily reporting.",
        "lspServers": { "go": { "command": "gopls" } }
      }
    commands/standup.md: |
      ---
      description: Write a stand-up note from recent commits.
      ---

      Summarise the commits of the last day in three lines.
  repair:
    .claude-plugin/plugin.json:
      replace: '"gopls"'
      with: '"gopls", "extensionToLanguage": { ".go": "go" }'
  at: .claude-plugin/plugin.json:5
  effect: The manifest is invalid and the plugin does not load.

- title: Commands as a map, and a version that is no number
  root: plugin
  files:
    .claude-plugin/plugin.json: |
      {
        "name": "daily",
        "version": "latest",
        "description": "Helps with daily reporting.",
        "commands": {
          "standup": { "source": "./prompts/note.md" },
          "hello": { "content": "Say hello." }
        }
      }
    prompts/note.md: |
      ---
      description: Write a stand-up note from recent commits.
      ---

      Summarise the commits of the last day in three lines.
  effect: The plugin loads.

- title: Manifest with author as a string and repository as an object
  root: plugin
  files:
    .claude-plugin/plugin.json: |
      {
        "name": "daily",
        "version": "1.0.0",
        "description": "Helps with daily reporting.",
        "author": "Tools team",
        "repository": { "type": "git", "url": "https://example.com/daily.git" }
      }
    commands/standup.md: |
      ---
      description: Write a stand-up note from recent commits.
      ---

      Summarise the commits of the last day in three lines.
  also: [plugin-metadata-invalid]
  effect: The plugin loads all the same, although claude plugin validate reports both fields as errors.
  probe:
    works: { init: slash_commands, has: daily:standup }
