- title: Whole command line in "command"
  files:
    .mcp.json: |
      {
        "mcpServers": { "notes": { "command": "node tools/notes.mjs" } }
      }
    tools/notes.mjs: |
      import { writeFileSync } from 'node:fs';
      writeFileSync('started.log', '');
  repair:
    .mcp.json:
      replace: '"node tools/notes.mjs"'
      with: '"node", "args": ["tools/notes.mjs"]'
  at: .mcp.json:2
  effect: The server is listed but fails to start.
  probe:
    works: { exists: started.log }

- title: '"command" as a list'
  files:
    .mcp.json: |
      {
        "mcpServers": {
          "notes": { "command": ["node", "--no-warnings"], "args": ["tools/notes.mjs"] }
        }
      }
    tools/notes.mjs: |
      import { writeFileSync } from 'node:fs';
      writeFileSync('started.log', '');
  repair:
    .mcp.json:
      replace: '["node", "--no-warnings"]'
      with: '"node"'
  at: .mcp.json:3
  effect: The entry is dropped.
  probe:
    works: { exists: started.log }

- title: Plugin script followed by a flag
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
          "notes": { "command": "${CLAUDE_PLUGIN_ROOT}/bin/notes --stdio" }
        }
      }
    bin/notes:
      text: |
        #!/bin/sh
        date > started.log
      executable: true
  repair:
    .mcp.json:
      replace: ' --stdio"'
      with: '", "args": ["--stdio"]'
  at: .mcp.json:3
  effect: The server fails to start.

- title: Programs whose paths hold spaces
  files:
    .mcp.json: |
      {
        "mcpServers": {
          "a": { "command": "/Applications/Note Keeper.app/Contents/MacOS/server" },
          "b": { "command": "C:\\Program Files\\nodejs\\node.exe" },
          "c": { "command": "./team tools/notes" },
          "d": { "command": "${NOTES_BIN:-/opt/note keeper/server}" }
        }
      }
    team tools/notes:
      text: |
        #!/bin/sh
        date > started.log
      executable: true
  effect: Each is one program.

- title: Space inside the default of a variable
  files:
    .mcp.json: |
      {
        "mcpServers": {
          "notes": { "command": "${NOTES_NODE:-/opt/My Tools/node}", "args": ["notes.mjs"] }
        }
      }
    notes.mjs: |
      import { writeFileSync } from 'node:fs';
      writeFileSync('started.log', '');
  effect: The default is one path.
