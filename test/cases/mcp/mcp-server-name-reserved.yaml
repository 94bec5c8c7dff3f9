- title: Server named workspace
  files:
    .mcp.json: |
      {
        "mcpServers": { "workspace": { "command": "node", "args": ["tools/notes.mjs"] } }
      }
    tools/notes.mjs: |
      import { writeFileSync } from 'node:fs';
      writeFileSync('started.log', '');
  repair:
    .mcp.json:
      replace: '"workspace"'
      with: '"notes"'
  at: .mcp.json:2
  effect: The entry is skipped.
  probe:
    works: { exists: started.log }

- title: Plugin server named workspace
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
          "workspace": {
            "command": "node",
            "args": ["${CLAUDE_PLUGIN_ROOT}/tools/notes.mjs"]
          }
        }
      }
    tools/notes.mjs: |
      import { writeFileSync } from 'node:fs';
      writeFileSync('started.log', '');
  effect: Its name gets a prefix, and it starts.

- title: Name that only starts with a reserved one
  files:
    .mcp.json: |
      {
        "mcpServers": { "workspace-notes": { "command": "node", "args": ["notes.mjs"] } }
      }
    notes.mjs: |
      import { writeFileSync } from 'node:fs';
      writeFileSync('started.log', '');
  effect: It starts.
  probe:
    works: { exists: started.log }
