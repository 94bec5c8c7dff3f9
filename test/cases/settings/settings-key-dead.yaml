- title: mcpServers in settings.json
  files:
    tools/notes-server.mjs: |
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
    .claude/settings.json: |
      {
        "mcpServers": {
          "notes": {
            "command": "node",
            "args": ["${CLAUDE_PROJECT_DIR:-.}/tools/notes-server.mjs"]
          }
        }
      }
  repair:
    .mcp.json:
      from: .claude/settings.json
  at: .claude/settings.json:2
  effect: The key is ignored and the server never starts.
  probe:
    works: { init: mcp_servers, has: notes }

- title: Files hidden with ignorePatterns
  files:
    .claude/settings.json: |
      {
        "ignorePatterns": ["private/**"]
      }
    private/plan.txt: |
      Codename marmalade
  repair:
    .claude/settings.json: |
      {
        "permissions": { "deny": ["Read(./private/**)"] }
      }
  at: .claude/settings.json:2
  effect: The key is ignored and the file can be read.
  probe:
    args: [--permission-mode, default]
    turns:
      - tool: Read
        input: { file_path: '{{project}}/private/plan.txt' }
    works: { notSent: marmalade }

- title: Servers that .mcp.json declares too
  files:
    .claude/settings.json: |
      {
        "mcpServers": {
          "notes": { "type": "http", "url": "http://127.0.0.1:9/mcp" }
        }
      }
    .mcp.json: |
      {
        "mcpServers": {
          "notes": { "type": "http", "url": "http://127.0.0.1:9/mcp" }
        }
      }
  effect: The server loads from .mcp.json.

- title: Keys that ask for nothing
  files:
    .claude/settings.json: |
      {
        "customInstructions": "",
        "dangerouslySkipPermissions": false,
        "mcpServers": { "notes": { "command": "notes", "disabled": true } }
      }
  effect: Claude Code does what they say anyway.

- title: Only build output in ignorePatterns
  files:
    .claude/settings.json: |
      {
        "ignorePatterns": ["node_modules/**", "dist", "*.log"]
      }
  also: [settings-key-dead]
  effect: The key is ignored, and no protection is lost.
