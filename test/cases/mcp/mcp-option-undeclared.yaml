- title: Option under another name
  root: plugin
  files:
    .claude-plugin/plugin.json: |
      {
        "name": "daily",
        "version": "1.0.0",
        "description": "Helps with daily reporting.",
        "userConfig": {
          "notebook": {
            "type": "string",
            "title": "Notebook",
            "description": "The notebook to search.",
            "default": "team"
          }
        }
      }
    .mcp.json: |
      {
        "mcpServers": {
          "notes": {
            "command": "node",
            "args": ["${CLAUDE_PLUGIN_ROOT}/tools/notes.mjs"],
            "env": { "NOTEBOOK": "${user_config.note_book}" }
          }
        }
      }
    tools/notes.mjs: |
      import { writeFileSync } from 'node:fs';
      writeFileSync('started.log', '');
  repair:
    .mcp.json:
      replace: note_book
      with: notebook
  at: .mcp.json:6
  effect: The server is dropped.
  probe:
    works: { exists: started.log }

- title: Option that a channel declares
  root: plugin
  files:
    .claude-plugin/plugin.json: |
      {
        "name": "daily",
        "version": "1.0.0",
        "description": "Helps with daily reporting.",
        "channels": [
          {
            "server": "notes",
            "userConfig": {
              "notebook": {
                "type": "string",
                "title": "Notebook",
                "description": "The notebook to search.",
                "default": "team"
              }
            }
          }
        ]
      }
    .mcp.json: |
      {
        "mcpServers": {
          "notes": { "command": "notes", "args": ["${user_config.notebook}"] }
        }
      }
  effect: The server gets its value.

- title: Variable that is named like an option
  root: plugin
  files:
    .claude-plugin/plugin.json: |
      {
        "name": "notes",
        "version": "1.0.0",
        "description": "Team notes"
      }
    .mcp.json: |
      {
        "mcpServers": {
          "notes": {
            "command": "node",
            "args": ["${CLAUDE_PLUGIN_ROOT}/notes.mjs", "${USER_CONFIG:-none}"]
          }
        }
      }
    notes.mjs: |
      import { writeFileSync } from 'node:fs';
      writeFileSync('started.log', '');
  effect: It comes from the environment.
  probe:
    works: { exists: started.log }
