- title: Server file named without its dot
  root: plugin
  files:
    .claude-plugin/plugin.json: |
      {
        "name": "daily",
        "version": "1.0.0",
        "description": "Helps with daily reporting.",
        "mcpServers": "./mcp.json"
      }
    .mcp.json: |
      {
        "mcpServers": { "wiki": { "type": "http", "url": "http://127.0.0.1:9/mcp" } }
      }
  repair:
    .claude-plugin/plugin.json:
      replace: ./mcp
      with: ./.mcp
  at: .claude-plugin/plugin.json:5
  effect: The path fails, but .mcp.json is read anyway.

- title: Default skill named by its file
  root: plugin
  files:
    .claude-plugin/plugin.json: |
      {
        "name": "daily",
        "version": "1.0.0",
        "description": "Helps with daily reporting.",
        "skills": ["./skills/glossary/SKILL.md"]
      }
    skills/glossary/SKILL.md: |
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
  effect: The path fails, but skills/ is scanned anyway.

- title: Every default skill named by its file
  root: plugin
  files:
    .claude-plugin/plugin.json: |
      {
        "name": "kit",
        "skills": ["./skills/notes/SKILL.md", "./skills/tags/SKILL.md"]
      }
    skills/notes/SKILL.md: |
      ---
      name: notes
      description: Drafts release notes. Use when a release is being prepared.
      ---

      Group the changes by area.
    skills/tags/SKILL.md: |
      ---
      name: tags
      description: Drafts release tags. Use when a release is being prepared.
      ---

      Group the changes by area.
  repair:
    .claude-plugin/plugin.json: |
      {
        "name": "kit"
      }
  at: .claude-plugin/plugin.json:3
  effect: Both paths fail, but skills/ is scanned anyway.
