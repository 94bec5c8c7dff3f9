- title: Matcher that names an MCP server but no tool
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
        "hooks": {
          "PreToolUse": [
            {
              "matcher": "mcp__notes",
              "hooks": [
                { "type": "command", "command": "date >> \"$CLAUDE_PROJECT_DIR/lookups.log\"" }
              ]
            }
          ]
        }
      }
  repair:
    .claude/settings.json:
      replace: '"matcher": "mcp__notes",'
      with: '"matcher": "mcp__notes__.*",'
  at: .claude/settings.json:5
  effect: It is compared as a whole name and matches none of the server's tools.
  probe:
    args: [--permission-mode, default, --allowedTools, mcp__notes]
    turns:
      - tool: mcp__notes__lookup
        input: {}
    works: { exists: lookups.log }

- title: Server prefix in a list of tools
  files:
    .claude/settings.json: |
      {
        "hooks": {
          "PreToolUse": [
            {
              "matcher": "Edit, mcp__notes__",
              "hooks": [{ "type": "command", "command": "touch ran" }]
            }
          ]
        }
      }
  repair:
    .claude/settings.json:
      replace: '"Edit, mcp__notes__"'
      with: '"Edit|mcp__notes__.*"'
  at: .claude/settings.json:5
  effect: The hook runs for Edit only.

- title: MCP matcher that ends in a bare star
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
        "hooks": {
          "PostToolUse": [
            {
              "matcher": "mcp__notes__*",
              "hooks": [
                { "type": "command", "command": "date >> \"$CLAUDE_PROJECT_DIR/lookups.log\"" }
              ]
            }
          ]
        }
      }
  effect: As an unanchored regular expression it matches the server's tools.
  probe:
    args: [--permission-mode, default, --allowedTools, mcp__notes]
    turns:
      - tool: mcp__notes__lookup
        input: {}
    works: { exists: lookups.log }

- title: Server name in an unanchored pattern
  files:
    .claude/settings.json: |
      {
        "hooks": {
          "PreToolUse": [
            { "matcher": "^mcp__notes", "hooks": [{ "type": "command", "command": "touch ran" }] }
          ]
        }
      }
  effect: As a regular expression it matches the start of each tool name.
