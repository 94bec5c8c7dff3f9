- title: Plugin server with a relative script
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
        "mcpServers": { "notes": { "command": "node", "args": ["./tools/notes.mjs"] } }
      }
    tools/notes.mjs: |
      import { writeFileSync } from 'node:fs';
      writeFileSync('started.log', '');
  repair:
    .mcp.json:
      replace: ./tools
      with: ${CLAUDE_PLUGIN_ROOT}/tools
  at: .mcp.json:2
  effect: The path is looked up in the user's project, so the server fails to start.
  probe:
    works: { exists: started.log }

- title: Relative folder for uv
  root: plugin
  files:
    .claude-plugin/plugin.json: |
      {
        "name": "daily",
        "version": "1.0.0",
        "description": "Helps with daily reporting.",
        "mcpServers": {
          "notes": {
            "command": "uv",
            "args": ["--directory", "server", "run", "main.py"]
          }
        }
      }
    server/main.py: |
      print()
  repair:
    .claude-plugin/plugin.json:
      replace: '"server"'
      with: '"${CLAUDE_PLUGIN_ROOT}/server"'
  at: .claude-plugin/plugin.json:8
  effect: uv looks for the folder in the user's project.

- title: Script that the user's project supplies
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
          "notes": { "command": "php", "args": ["bin/console.php", "mcp"] }
        }
      }
  effect: The plugin has no such file, so the path is meant for the project.

- title: Relative script for a framework runner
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
          "notes": { "command": "uvx", "args": ["fastmcp", "run", "server.py"] }
        }
      }
    server.py: |
      print()
  repair:
    .mcp.json:
      replace: server.py
      with: ${CLAUDE_PLUGIN_ROOT}/server.py
  at: .mcp.json:3
  effect: The runner looks for it in the user's project.

- title: Relative path as an argument of the server
  root: plugin
  files:
    .claude-plugin/plugin.json: |
      {
        "name": "notes",
        "version": "1.0.0",
        "description": "Team notes"
      }
    .mcp.json: |
      {
        "mcpServers": {
          "notes": { "command": "node", "args": ["${CLAUDE_PLUGIN_ROOT}/notes.mjs", "docs"] }
        }
      }
    notes.mjs: |
      import { writeFileSync } from 'node:fs';
      writeFileSync('started.log', '');
    docs/index.md: |
      Notes.
  effect: The server starts, and reads the user's docs.
  probe:
    works: { exists: started.log }
