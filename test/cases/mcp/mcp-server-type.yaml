- title: Server with a url and no type
  files:
    .mcp.json: |
      {
        "mcpServers": { "wiki": { "url": "http://127.0.0.1:9/mcp" } }
      }
  repair:
    .mcp.json:
      replace: '"mcpServers": { "wiki": { "url": "http://127.0.0.1:9/mcp" } }'
      with: '"mcpServers": { "wiki": { "type": "http", "url": "http://127.0.0.1:9/mcp" } }'
  at: .mcp.json:2
  effect: The entry is dropped.
  probe:
    works: { init: mcp_servers, has: wiki }

- title: '"transport" in place of "type"'
  files:
    .mcp.json: |
      {
        "mcpServers": { "wiki": { "transport": "http", "url": "http://127.0.0.1:9/mcp" } }
      }
  repair:
    .mcp.json:
      replace: '"transport"'
      with: '"type"'
  at: .mcp.json:2
  effect: The entry is dropped.

- title: Another client's name for HTTP
  files:
    .mcp.json: |
      {
        "mcpServers": {
          "wiki": { "type": "streamableHttp", "url": "http://127.0.0.1:9/mcp" }
        }
      }
  repair:
    .mcp.json:
      replace: streamableHttp
      with: streamable-http
  at: .mcp.json:3
  effect: The entry is dropped.
  probe:
    works: { init: mcp_servers, has: wiki }

- title: Type "local"
  files:
    .mcp.json: |
      {
        "mcpServers": {
          "notes": { "command": "node", "args": ["tools/notes.mjs"], "type": "local" }
        }
      }
    tools/notes.mjs: |
      import { writeFileSync } from 'node:fs';
      writeFileSync('started.log', '');
  repair:
    .mcp.json:
      replace: '"local"'
      with: '"stdio"'
  at: .mcp.json:3
  effect: The entry is dropped.

- title: Type "http" on a server with a command
  files:
    .mcp.json: |
      {
        "mcpServers": {
          "notes": { "command": "node", "args": ["tools/notes.mjs"], "type": "http" }
        }
      }
    tools/notes.mjs: |
      import { writeFileSync } from 'node:fs';
      writeFileSync('started.log', '');
  repair:
    .mcp.json:
      replace: '"http"'
      with: '"stdio"'
  at: .mcp.json:3
  effect: The entry is dropped.

- title: Agent's inline server with a url and no type
  files:
    .claude/agents/scout.md: |
      ---
      name: scout
      description: Finds where a feature is implemented. Use when the user asks where something lives.
      mcpServers:
        - wiki:
            url: http://127.0.0.1:9/mcp
      ---

      You locate code and report file names with line numbers.
  repair:
    .claude/agents/scout.md:
      replace: 'wiki:'
      with: |-
        wiki:
              type: http
  at: .claude/agents/scout.md:5
  effect: The agent runs without the server.
  probe:
    args: [--agent, scout]
    works: { init: mcp_servers, has: wiki }

- title: Server of type streamable-http
  files:
    .mcp.json: |
      {
        "mcpServers": {
          "search": { "type": "streamable-http", "url": "http://127.0.0.1:9/mcp" }
        }
      }
  effect: It is accepted as another name for http.
  probe:
    works: { init: mcp_servers, has: search }

- title: Local server with a stray "transport"
  files:
    .mcp.json: |
      {
        "mcpServers": {
          "notes": {
            "command": "node",
            "args": ["tools/notes.mjs"],
            "transport": "stdio"
          }
        }
      }
    tools/notes.mjs: |
      import { writeFileSync } from 'node:fs';
      writeFileSync('started.log', '');
  effect: The key is ignored and the server starts.

- title: Remote server whose URL is for SSE
  files:
    .mcp.json: |
      {
        "mcpServers": { "notes": { "type": "remote", "url": "https://notes.example.com/sse" } }
      }
  repair:
    .mcp.json:
      replace: 'remote'
      with: 'sse'
  at: .mcp.json:2
  effect: The entry is dropped.
