- title: Number as the value of a variable
  files:
    .mcp.json: |
      {
        "mcpServers": {
          "notes": {
            "command": "node",
            "args": ["tools/notes.mjs"],
            "env": { "PORT": 8080 }
          }
        }
      }
    tools/notes.mjs: |
      import { writeFileSync } from 'node:fs';
      writeFileSync('started.log', '');
  repair:
    .mcp.json:
      replace: '8080'
      with: '"8080"'
  at: .mcp.json:6
  effect: The entry is dropped.
  probe:
    works: { exists: started.log }

- title: '"args" as a string'
  files:
    .mcp.json: |
      {
        "mcpServers": { "notes": { "command": "node", "args": "tools/notes.mjs" } }
      }
    tools/notes.mjs: |
      import { writeFileSync } from 'node:fs';
      writeFileSync('started.log', '');
  repair:
    .mcp.json:
      replace: '"tools/notes.mjs"'
      with: '["tools/notes.mjs"]'
  at: .mcp.json:2
  effect: The entry is dropped.

- title: Quoted timeout in a manifest
  root: plugin
  files:
    .claude-plugin/plugin.json: |
      {
        "name": "daily",
        "version": "1.0.0",
        "description": "Helps with daily reporting.",
        "mcpServers": {
          "wiki": { "type": "http", "url": "http://127.0.0.1:9/mcp", "timeout": "60000" }
        }
      }
    commands/standup.md: |
      ---
      description: Write a stand-up note from recent commits.
      ---

      Summarise the commits of the last day in three lines.
  repair:
    .claude-plugin/plugin.json:
      replace: '"60000"'
      with: '60000'
  at: .claude-plugin/plugin.json:6
  effect: The manifest is invalid and the plugin does not load.
  probe:
    works: { init: slash_commands, has: daily:standup }

- title: Misspelled "command"
  files:
    .mcp.json: |
      {
        "mcpServers": { "notes": { "comand": "node", "args": ["tools/notes.mjs"] } }
      }
    tools/notes.mjs: |
      import { writeFileSync } from 'node:fs';
      writeFileSync('started.log', '');
  repair:
    .mcp.json:
      replace: '"comand"'
      with: '"command"'
  at: .mcp.json:2
  effect: The entry is dropped.

- title: Remote server with "serverUrl"
  files:
    .mcp.json: |
      {
        "mcpServers": {
          "wiki": { "type": "http", "serverUrl": "http://127.0.0.1:9/mcp" }
        }
      }
  repair:
    .mcp.json:
      replace: '"serverUrl"'
      with: '"url"'
  at: .mcp.json:3
  effect: The entry is dropped.

- title: Remote server with a list of tool names
  files:
    .mcp.json: |
      {
        "mcpServers": {
          "wiki": { "type": "http", "url": "http://127.0.0.1:9/mcp", "tools": ["*"] }
        }
      }
  repair:
    .mcp.json:
      replace: ', "tools": ["*"]'
      with: ''
  at: .mcp.json:3
  effect: The entry is dropped.

- title: Local server with keys of other clients
  files:
    .mcp.json: |
      {
        "mcpServers": {
          "notes": {
            "command": "node",
            "args": ["tools/notes.mjs"],
            "tools": ["*"],
            "description": "Team notes",
            "timeout": 60000
          }
        }
      }
    tools/notes.mjs: |
      import { writeFileSync } from 'node:fs';
      writeFileSync('started.log', '');
  effect: They are ignored.

- title: Address under the key that another client uses
  files:
    .mcp.json: '{ "mcpServers": { "design": { "serverUrl": "http://127.0.0.1:9/mcp" } } }'
  repair:
    .mcp.json: '{ "mcpServers": { "design": { "type": "http", "url": "http://127.0.0.1:9/mcp" } } }'
  at: .mcp.json:1
  effect: The entry has neither a command nor a URL, so it is dropped.

- title: Entry that only switches a server off
  files:
    .mcp.json: |
      {
        "mcpServers": {
          "old": { "disabled": true },
          "notes": { "command": "node", "args": ["notes.mjs"] }
        }
      }
    notes.mjs: |
      import { writeFileSync } from 'node:fs';
      writeFileSync('started.log', '');
  effect: The entry is dropped, as its owner wants, and the other starts.
  probe:
    works: { exists: started.log }
