- title: Project .mcp.json with servers at the top level
  files:
    .mcp.json: |
      {
        "catalog": { "type": "http", "url": "http://127.0.0.1:9/mcp" }
      }
  repair:
    .mcp.json:
      replace: '"catalog": { "type": "http", "url": "http://127.0.0.1:9/mcp" }'
      with: '"mcpServers": { "catalog": { "type": "http", "url": "http://127.0.0.1:9/mcp" } }'
  at: .mcp.json:2
  effect: No server is loaded from the file.
  probe:
    works: { init: mcp_servers, has: catalog }

- title: Servers under "servers", as VS Code writes them
  files:
    .mcp.json: |
      {
        "servers": { "tickets": { "type": "http", "url": "http://127.0.0.1:9/mcp" } }
      }
  repair:
    .mcp.json:
      replace: '"servers"'
      with: '"mcpServers"'
  at: .mcp.json:2
  effect: No server is loaded from the file.
  probe:
    works: { init: mcp_servers, has: tickets }

- title: Plugin file with "mcp_servers"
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
        "mcp_servers": { "tickets": { "type": "http", "url": "http://127.0.0.1:9/mcp" } }
      }
  repair:
    .mcp.json:
      replace: '"mcp_servers"'
      with: '"mcpServers"'
  at: .mcp.json:2
  effect: The key is read as one invalid server.

- title: Server pasted beside "mcpServers"
  files:
    .mcp.json: |
      {
        "mcpServers": {},
        "tickets": { "type": "http", "url": "http://127.0.0.1:9/mcp" }
      }
  repair:
    .mcp.json: |
      {
        "mcpServers": { "tickets": { "type": "http", "url": "http://127.0.0.1:9/mcp" } }
      }
  at: .mcp.json:3
  effect: Only the servers inside the wrapper load.
  probe:
    works: { init: mcp_servers, has: tickets }

- title: Second wrapper inside a manifest
  root: plugin
  files:
    .claude-plugin/plugin.json: |
      {
        "name": "daily",
        "version": "1.0.0",
        "description": "Helps with daily reporting.",
        "mcpServers": {
          "mcpServers": { "tickets": { "type": "http", "url": "http://127.0.0.1:9/mcp" } }
        }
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
        "mcpServers": { "tickets": { "type": "http", "url": "http://127.0.0.1:9/mcp" } }
      }
  at: .claude-plugin/plugin.json:6
  effect: The manifest is invalid and the plugin does not load.
  probe:
    works: { init: slash_commands, has: daily:standup }

- title: Servers as a list
  files:
    .mcp.json: |
      {
        "mcpServers": [
          { "name": "tickets", "type": "http", "url": "http://127.0.0.1:9/mcp" }
        ]
      }
  repair:
    .mcp.json: |
      {
        "mcpServers": { "tickets": { "type": "http", "url": "http://127.0.0.1:9/mcp" } }
      }
  at: .mcp.json:2
  effect: No server is loaded from the file.

- title: Plugin .mcp.json with servers at the top level and no type
  root: plugin
  files:
    .claude-plugin/plugin.json: |
      {
        "name": "notebook",
        "version": "1.0.0",
        "description": "Looks up team notes.",
        "author": { "name": "Tools team" }
      }
    server/notes.mjs: |
      import { createInterface } from 'node:readline';

      const answers = {
        initialize: (params) => ({ protocolVersion: params.protocolVersion, capabilities: { tools: {} }, serverInfo: { name: 'notes', version: '1.0.0' } }),
        'tools/list': () => ({ tools: [{ name: 'lookup', description: 'Finds a note.', inputSchema: { type: 'object', properties: {} } }] }),
        'tools/call': () => ({ content: [{ type: 'text', text: 'Note 41: ship on Tuesdays.' }] }),
      };

      for await (const line of createInterface({ input: process.stdin })) {
        const { id, method, params } = JSON.parse(line);
        if (id === undefined) continue;
        const reply = answers[method] ? { result: answers[method](params) } : { error: { code: -32601, message: 'Unknown method' } };
        console.log(JSON.stringify({ jsonrpc: '2.0', id, ...reply }));
      }
    .mcp.json: |
      {
        "notes": { "command": "node", "args": ["${CLAUDE_PLUGIN_ROOT}/server/notes.mjs"] }
      }
  effect: In a plugin the wrapper is optional and the server starts.
  probe:
    args: [--permission-mode, default, --allowedTools, mcp__plugin_notebook_notes]
    turns:
      - tool: mcp__plugin_notebook_notes__lookup
        input: {}
    works: { sent: ship on Tuesdays }

- title: File that serves VS Code too, with notes in it
  files:
    .mcp.json: |
      {
        "$schema": "./schema.json",
        "mcpServers": {
          "//": "Ask in the tools channel for access.",
          "servers": { "type": "http", "url": "http://127.0.0.1:9/mcp" }
        },
        "servers": { "tickets": { "type": "http", "url": "http://127.0.0.1:9/mcp" } },
        "_parked": { "type": "http", "url": "http://127.0.0.1:9/mcp" }
      }
  effect: The extra keys are ignored.

- title: Visual Studio's file beside its solution
  files:
    .mcp.json: |
      {
        "servers": { "notes": { "command": "notes", "args": [] } }
      }
    Shop.sln: |
      Microsoft Visual Studio Solution File
  also: [mcp-wrapper]
  effect: Visual Studio reads it, and would not after a rename.
