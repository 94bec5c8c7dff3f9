- title: URL without a scheme
  files:
    .mcp.json: |
      {
        "mcpServers": { "wiki": { "type": "http", "url": "127.0.0.1:9/mcp" } }
      }
  repair:
    .mcp.json:
      replace: '127.'
      with: http://127.
  at: .mcp.json:2
  effect: The server is listed but never connects.

- title: URL from a variable
  files:
    .mcp.json: |
      {
        "mcpServers": { "wiki": { "type": "http", "url": "${WIKI_URL}/mcp" } }
      }
  effect: It is known only at run time.
