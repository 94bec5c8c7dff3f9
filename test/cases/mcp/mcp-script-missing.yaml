- title: Script under another name
  files:
    .mcp.json: |
      {
        "mcpServers": { "notes": { "command": "node", "args": ["tools/note.mjs"] } }
      }
    tools/notes.mjs: |
      import { writeFileSync } from 'node:fs';
      writeFileSync('started.log', '');
  repair:
    .mcp.json:
      replace: note.mjs
      with: notes.mjs
  at: .mcp.json:2
  effect: The server fails to start.
  probe:
    works: { exists: started.log }

- title: Script that counts from "cwd"
  files:
    .mcp.json: |
      {
        "mcpServers": {
          "notes": { "command": "node", "args": ["notes.mjs"], "cwd": "tools" }
        }
      }
    tools/notes.mjs: |
      import { writeFileSync } from 'node:fs';
      writeFileSync('started.log', '');
  repair:
    .mcp.json:
      replace: '"notes.mjs"'
      with: '"tools/notes.mjs"'
  at: .mcp.json:3
  also: [mcp-key-ignored]
  effect: The key is ignored, so the script is not found.

- title: Plugin script that was never added
  root: plugin
  files:
    .claude-plugin/plugin.json: |
      {
        "name": "daily",
        "version": "1.0.0",
        "description": "Helps with daily reporting.",
        "mcpServers": {
          "notes": { "command": "uv", "args": ["run", "${CLAUDE_PLUGIN_ROOT}/server.py"] }
        }
      }
  repair:
    server.py: |
      print()
  at: .claude-plugin/plugin.json:6
  effect: The server fails to start.

- title: Scripts that a build or a runner supplies
  files:
    .mcp.json: |
      {
        "mcpServers": {
          "a": { "command": "node", "args": ["dist/server.js"] },
          "b": { "command": "uv", "args": ["--directory", "tools", "run", "server.py"] },
          "c": { "command": "npx", "args": ["-y", "@acme/notes.js"] },
          "d": { "command": "node", "args": ["tools/notes"] },
          "e": { "command": "docker", "args": ["run", "notes", "node", "server.js"] }
        }
      }
    package.json: |
      {}
    tools/notes.mjs: |
      import { writeFileSync } from 'node:fs';
      writeFileSync('started.log', '');
  effect: Each may exist when the server starts.

- title: Server in a submodule that is not checked out
  files:
    .gitmodules: |
      [submodule "tooling"]
        path = tooling
        url = https://example.com/team/tooling.git
    .mcp.json: |
      {
        "mcpServers": { "notes": { "command": "node", "args": ["tooling/notes.mjs"] } }
      }
  also: [mcp-script-missing]
  effect: It starts once the submodule is checked out.

- title: Server that the Makefile builds
  files:
    .mcp.json: |
      {
        "mcpServers": { "notes": { "command": "./bin/notes", "args": [] } }
      }
    Makefile: |
      notes: ; go build -o bin/notes ./cmd/notes
  also: [mcp-script-missing]
  effect: It starts once it is built.

- title: Server that the settings switch off
  files:
    .mcp.json: |
      {
        "mcpServers": { "notes": { "command": "node", "args": ["gone.mjs"] } }
      }
    .claude/settings.json: |
      {
        "disabledMcpjsonServers": ["notes"]
      }
  effect: Nothing tries to start it.

- title: Flag of the server that its runner has too
  files:
    .mcp.json: |
      {
        "mcpServers": {
          "notes": { "command": "uv", "args": ["run", "notes-server", "--project", "billing"] }
        }
      }
  effect: '"billing" is not a directory, and uv does not read it.'

- title: Missing script behind a wrapper
  files:
    .mcp.json: |
      {
        "mcpServers": { "notes": { "command": "nice", "args": ["node", "notes.mjs"] } }
      }
  repair:
    notes.mjs: |
      import { writeFileSync } from 'node:fs';
      writeFileSync('started.log', '');
  at: .mcp.json:2
  effect: The server fails to start.
  probe:
    works: { exists: started.log }
