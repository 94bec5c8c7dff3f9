- title: Underscore for the hyphen in the name of a server
  files:
    .claude/settings.json: |
      {
        "permissions": { "allow": ["mcp__team_notes__lookup"] }
      }
    .mcp.json: |
      {
        "mcpServers": {
          "team-notes": {
            "command": "node",
            "args": ["${CLAUDE_PROJECT_DIR:-.}/tools/notes-server.mjs"]
          }
        }
      }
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
  repair:
    .claude/settings.json:
      replace: '"mcp__team_notes__lookup"'
      with: '"mcp__team-notes__lookup"'
  at: .claude/settings.json:2
  effect: No tool has that name, so the call needs approval.
  probe:
    args: [--permission-mode, default]
    turns:
      - tool: mcp__team-notes__lookup
        input: {}
    works: { sent: ship on Tuesdays }

- title: A plugin's own server without the plugin's prefix
  root: plugin
  files:
    skills/tidy/SKILL.md: |
      ---
      name: tidy
      description: Tidies the build folders. Use when they are cluttered.
      allowed-tools: mcp__notes__lookup
      ---

      Tidy the build folders.
    .claude-plugin/plugin.json: |
      {
        "name": "kit"
      }
    .mcp.json: |
      {
        "mcpServers": {
          "notes": {
            "command": "node",
            "args": ["${CLAUDE_PLUGIN_ROOT}/tools/notes-server.mjs"]
          }
        }
      }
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
  repair:
    skills/tidy/SKILL.md:
      replace: mcp__notes
      with: mcp__plugin_kit_notes
  at: skills/tidy/SKILL.md:4
  effect: The tool has another name, so the call needs approval.
  probe:
    prompt: /kit:tidy
    args: [--permission-mode, default]
    turns:
      - tool: mcp__plugin_kit_notes__lookup
        input: {}
    works: { sent: ship on Tuesdays }

- title: A server from the user's own configuration
  files:
    .claude/settings.json: |
      {
        "permissions": { "allow": ["mcp__notes__lookup", "mcp__tracker"] }
      }
    .mcp.json: |
      {
        "mcpServers": {
          "notes": { "type": "http", "url": "http://127.0.0.1:9/mcp" }
        }
      }
  effect: The name resolves elsewhere.

- title: Misnamed server beside its working twin
  files:
    .claude/settings.json: |
      {
        "permissions": { "deny": ["mcp__team_notes", "mcp__team-notes"] }
      }
    .mcp.json: |
      {
        "mcpServers": { "team-notes": { "type": "http", "url": "http://127.0.0.1:9/mcp" } }
      }
  effect: The second rule denies its tools.
