- title: Built server that git ignores
  root: plugin
  files:
    .claude-plugin/plugin.json: |
      {
        "name": "daily",
        "version": "1.0.0",
        "description": "Helps with daily reporting."
      }
    .mcp.json: |
      {
        "mcpServers": {
          "notes": { "command": "node", "args": ["${CLAUDE_PLUGIN_ROOT}/dist/notes.mjs"] }
        }
      }
    .gitignore: |
      dist/
    dist/notes.mjs: |
      import { writeFileSync } from 'node:fs';
      writeFileSync('started.log', '');
  repair:
    .gitignore: |
      node_modules/
  at: .mcp.json:3
  effect: The installed plugin has no dist/, so the server fails to start.

- title: Path into its author's home folder
  files:
    .mcp.json: |
      {
        "mcpServers": {
          "notes": { "command": "node", "args": ["/Users/sam/shop/tools/notes.mjs"] }
        }
      }
    tools/notes.mjs: |
      import { writeFileSync } from 'node:fs';
      writeFileSync('started.log', '');
  repair:
    .mcp.json:
      replace: /Users/sam/shop/
      with: ''
  at: .mcp.json:3
  effect: The server starts on one machine only.

- title: Personal path in a file that git ignores
  files:
    .mcp.json: |
      {
        "mcpServers": { "notes": { "command": "node", "args": ["/Users/sam/notes.mjs"] } }
      }
    .gitignore: |
      .mcp.json
  effect: Nobody else gets the file.
