- title: Regular expression in an MCP rule
  files:
    .claude/settings.json: |
      {
        "permissions": { "allow": ["mcp__notes__.*"] }
      }
    .mcp.json: |
      {
        "mcpServers": {
          "notes": {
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
      replace: '"mcp__notes__.*"'
      with: '"mcp__notes__*"'
  at: .claude/settings.json:2
  effect: The dot is text, so the tool needs approval.
  probe:
    args: [--permission-mode, default]
    turns:
      - tool: mcp__notes__lookup
        input: {}
    works: { sent: ship on Tuesdays }

- title: Parentheses, endings and a dotted name
  files:
    .claude/settings.json: |
      {
        "permissions": {
          "allow": [
            "mcp__team_notes__lookup(*)",
            "mcp__team_notes__",
            "mcp__team_notes:*",
            "mcp__team.notes__lookup",
            "mcp:team_notes"
          ]
        }
      }
    .mcp.json: |
      {
        "mcpServers": {
          "team.notes": {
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
    .claude/settings.json: |
      {
        "permissions": { "allow": ["mcp__team_notes"] }
      }
  at:
    - .claude/settings.json:4
    - .claude/settings.json:5
    - .claude/settings.json:6
    - .claude/settings.json:7
    - .claude/settings.json:8
  effect: None of them allows the tool.
  probe:
    args: [--permission-mode, default]
    turns:
      - tool: mcp__team_notes__lookup
        input: {}
    works: { sent: ship on Tuesdays }

- title: Allow rule that names only the MCP server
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
    .mcp.json: |
      {
        "mcpServers": {
          "notes": {
            "command": "node",
            "args": ["${CLAUDE_PROJECT_DIR:-.}/tools/notes-server.mjs"]
          }
        }
      }
    .claude/settings.json: |
      {
        "permissions": { "allow": ["mcp__notes"] }
      }
  effect: In a permission rule it covers every tool of the server.
  probe:
    args: [--permission-mode, default]
    turns:
      - tool: mcp__notes__lookup
        input: {}
    works: { sent: ship on Tuesdays }

- title: Star in parentheses in allowed-tools
  files:
    .claude/skills/tidy/SKILL.md: |
      ---
      name: tidy
      description: Tidies the build folders. Use when they are cluttered.
      allowed-tools: mcp__notes__lookup(*)
      ---

      Tidy the build folders.
  effect: In frontmatter this stands for the whole tool.
