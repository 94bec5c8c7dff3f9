- title: Star as an allow rule
  files:
    .claude/settings.json: |
      {
        "permissions": { "allow": ["*"] }
      }
  repair:
    .claude/settings.json:
      replace: '"*"'
      with: '"Bash(mkdir *)"'
  at: .claude/settings.json:2
  effect: The rule is skipped and the command needs approval.
  probe:
    args: [--permission-mode, default]
    turns:
      - tool: Bash
        input: { command: mkdir out }
    works: { exists: out }

- title: Wildcard right after the name of a server
  files:
    .claude/settings.json: |
      {
        "permissions": { "allow": ["mcp__notes*"] }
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
      replace: '"mcp__notes*"'
      with: '"mcp__notes"'
  at: .claude/settings.json:2
  effect: The rule is skipped and the tool needs approval.
  probe:
    args: [--permission-mode, default]
    turns:
      - tool: mcp__notes__lookup
        input: {}
    works: { sent: ship on Tuesdays }

- title: Every MCP server at once
  files:
    .claude/settings.json: |
      {
        "permissions": { "allow": ["mcp__*"] }
      }
  repair:
    .claude/settings.json:
      replace: '"mcp__*"'
      with: '"mcp__notes__*"'
  at: .claude/settings.json:2
  effect: The rule is skipped.

- title: Wildcards where they work
  files:
    .claude/settings.json: |
      {
        "permissions": {
          "allow": ["mcp__notes__*", "mcp__tracker__get*"],
          "deny": ["Cron*", "mcp__billing*"]
        }
      }
  effect: Each rule applies.

- title: Star in allowed-tools, meant as no limit
  files:
    .claude/skills/tidy/SKILL.md: |
      ---
      name: tidy
      description: Tidies the build folders. Use when they are cluttered.
      allowed-tools: '*'
      ---

      Tidy the build folders.
  also: [permission-tool-wildcard]
  effect: The skill may use every tool, with the usual prompts.

- title: Every MCP server, beside a rule for each
  files:
    .claude/settings.json: |
      {
        "permissions": { "allow": ["mcp__*", "mcp__notes"] }
      }
    .mcp.json: |
      {
        "mcpServers": { "notes": { "type": "http", "url": "http://127.0.0.1:9/mcp" } }
      }
  effect: The project's server is allowed by name.
