- title: Author as a string
  root: plugin
  files:
    .claude-plugin/plugin.json: |
      {
        "name": "daily",
        "version": "1.0.0",
        "description": "Helps with daily reporting.",
        "author": "Tools team"
      }
    commands/standup.md: |
      ---
      description: Write a stand-up note from recent commits.
      ---

      Summarise the commits of the last day in three lines.
  repair:
    .claude-plugin/plugin.json:
      replace: '"Tools team"'
      with: '{ "name": "Tools team" }'
  at: .claude-plugin/plugin.json:5
  effect: The plugin loads, but claude plugin validate fails.

- title: Repository and keywords in other shapes
  root: plugin
  files:
    .claude-plugin/plugin.json: |
      {
        "name": "daily",
        "version": "1.0.0",
        "description": "Helps with daily reporting.",
        "repository": { "url": "http://127.0.0.1/daily.git" },
        "keywords": "notes, reports"
      }
    commands/standup.md: |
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
        "repository": "http://127.0.0.1/daily.git",
        "keywords": ["notes", "reports"]
      }
  at:
    - .claude-plugin/plugin.json:5
    - .claude-plugin/plugin.json:6
  effect: The plugin loads, but claude plugin validate fails.
