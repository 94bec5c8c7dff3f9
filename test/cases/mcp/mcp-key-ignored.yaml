- title: Server switched off with "disabled"
  files:
    .mcp.json: |
      {
        "mcpServers": {
          "notes": { "command": "node", "args": ["tools/notes.mjs"], "disabled": true }
        }
      }
    tools/notes.mjs: |
      import { writeFileSync } from 'node:fs';
      writeFileSync('started.log', '');
  repair:
    .mcp.json: |
      {
        "mcpServers": {}
      }
  at: .mcp.json:3
  effect: The server is started all the same.

- title: '"environment" in place of "env"'
  files:
    .mcp.json: |
      {
        "mcpServers": {
          "notes": {
            "command": "node",
            "args": ["tools/notes.mjs"],
            "environment": { "LEVEL": "debug" }
          }
        }
      }
    tools/notes.mjs: |
      import { writeFileSync } from 'node:fs';
      writeFileSync('started.log', '');
  repair:
    .mcp.json:
      replace: '"environment"'
      with: '"env"'
  at: .mcp.json:6
  effect: The server starts without the variable.

- title: Timeout in seconds
  files:
    .mcp.json: |
      {
        "mcpServers": {
          "wiki": { "type": "http", "url": "http://127.0.0.1:9/mcp", "timeout": 60 }
        }
      }
  repair:
    .mcp.json:
      replace: '60'
      with: '60000'
  at: .mcp.json:3
  effect: The limit is ignored.

- title: Tools approved with "autoApprove"
  files:
    .mcp.json: |
      {
        "mcpServers": {
          "wiki": {
            "type": "http",
            "url": "http://127.0.0.1:9/mcp",
            "autoApprove": ["search"]
          }
        }
      }
  repair:
    .mcp.json:
      replace: '"autoApprove": ["search"]'
      with: '"timeout": 5000'
  at: .mcp.json:6
  effect: Claude Code still asks.

- title: Foreign keys that ask for nothing
  files:
    .mcp.json: |
      {
        "mcpServers": {
          "notes": {
            "command": "node",
            "args": ["tools/notes.mjs"],
            "disabled": false,
            "autoApprove": [],
            "cwd": "."
          }
        }
      }
    tools/notes.mjs: |
      import { writeFileSync } from 'node:fs';
      writeFileSync('started.log', '');
  effect: The server behaves as they describe.

- title: Working directory that is the project anyway
  files:
    .mcp.json: |
      {
        "mcpServers": {
          "notes": { "command": "node", "args": ["notes.mjs"], "cwd": "${workspaceFolder}" }
        }
      }
    notes.mjs: |
      import { writeFileSync } from 'node:fs';
      writeFileSync('started.log', '');
  also: [mcp-key-ignored]
  effect: The server starts there.
  probe:
    works: { exists: started.log }
