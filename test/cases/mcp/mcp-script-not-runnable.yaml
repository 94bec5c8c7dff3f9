- title: Script without the execute bit
  files:
    .mcp.json: |
      {
        "mcpServers": { "notes": { "command": "./tools/notes.sh" } }
      }
    tools/notes.sh: |
      #!/bin/sh
      date > started.log
  repair:
    tools/notes.sh:
      executable: true
  at: tools/notes.sh:1
  effect: The server fails to start.
  probe:
    works: { exists: started.log }

- title: Script with CRLF line ends
  files:
    .mcp.json: |
      {
        "mcpServers": { "notes": { "command": "./tools/notes.sh" } }
      }
    tools/notes.sh:
      text: |
        #!/bin/sh
        date > started.log
      executable: true
      crlf: true
  repair:
    tools/notes.sh:
      crlf: false
  at: tools/notes.sh:1
  effect: The interpreter is not found.
  probe:
    works: { exists: started.log }

- title: JavaScript without a shebang
  files:
    .mcp.json: |
      {
        "mcpServers": { "notes": { "command": "./tools/notes.mjs" } }
      }
    tools/notes.mjs:
      text: |
        import { writeFileSync } from 'node:fs';
        writeFileSync('started.log', '');
      executable: true
  repair:
    tools/notes.mjs:
      replace: import
      with: |-
        #!/usr/bin/env node
        import
  at: tools/notes.mjs:1
  effect: The server fails to start.
  probe:
    works: { exists: started.log }

- title: Script handed to an interpreter
  files:
    .mcp.json: |
      {
        "mcpServers": { "notes": { "command": "node", "args": ["tools/notes.mjs"] } }
      }
    tools/notes.mjs: |
      import { writeFileSync } from 'node:fs';
      writeFileSync('started.log', '');
  effect: It needs neither the bit nor a shebang.

- title: Windows program without an execute bit
  files:
    .mcp.json: |
      {
        "mcpServers": { "notes": { "command": "tools/notes.bat", "args": [] } }
      }
    tools/notes.bat: |
      @node notes.mjs
  effect: Windows has no such bit.
