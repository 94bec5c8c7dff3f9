- title: Flag and script in one item
  files:
    .mcp.json: |
      {
        "mcpServers": {
          "notes": { "command": "node", "args": ["--no-warnings tools/notes.mjs"] }
        }
      }
    tools/notes.mjs: |
      import { writeFileSync } from 'node:fs';
      writeFileSync('started.log', '');
  repair:
    .mcp.json:
      replace: --no-warnings tools
      with: --no-warnings", "tools
  at: .mcp.json:3
  effect: Node rejects the unknown option.

- title: Values that hold spaces
  files:
    .mcp.json: |
      {
        "mcpServers": {
          "a": { "command": "sh", "args": ["-c", "notes --stdio"] },
          "b": { "command": "notes", "args": ["--title", "Team notes", "--label=a b"] }
        }
      }
  effect: Each is meant as one argument.
