- title: Plugin hooks file that starts with a byte-order mark
  root: plugin
  files:
    hooks/hooks.json:
      bom: true
      text: |
        {
          "hooks": {
            "SessionStart": [{ "hooks": [{ "type": "command", "command": "echo Ship on Tuesdays" }] }]
          }
        }
  repair:
    hooks/hooks.json: { bom: false }
  at: hooks/hooks.json:1
  effect: The file does not parse, and no hook from it runs.
  probe:
    works: { sent: Ship on Tuesdays }

- title: Plugin MCP file that starts with a byte-order mark
  root: plugin
  files:
    .claude-plugin/plugin.json: '{ "name": "kit" }'
    .mcp.json:
      bom: true
      text: &servers |
        { "mcpServers": { "wiki": { "type": "http", "url": "http://127.0.0.1:9/mcp" } } }
  repair:
    .mcp.json: { bom: false }
  at: .mcp.json:1
  effect: No server loads.
  probe:
    works: { init: mcp_servers, has: 'plugin:kit:wiki' }

- title: Project MCP file that starts with a byte-order mark
  files:
    .mcp.json: { bom: true, text: *servers }
  effect: In a project the mark is skipped.
  probe:
    works: { init: mcp_servers, has: wiki }

- title: Project MCP file saved as UTF-16
  files:
    .mcp.json: { bom: true, encoding: utf-16le, text: *servers }
  repair:
    .mcp.json: { bom: false, encoding: utf-8 }
  at: .mcp.json:1
  effect: No server loads.
  probe:
    works: { init: mcp_servers, has: wiki }

- title: Settings saved as UTF-16 without a mark
  files:
    .claude/settings.json:
      encoding: utf-16le
      text: '{ "permissions": { "allow": ["Bash(mkdir *)"] } }'
  repair:
    .claude/settings.json: { bom: false, encoding: utf-8 }
  at: .claude/settings.json:1
  effect: The whole file is skipped.
  probe:
    args: [--permission-mode, default]
    turns: [{ tool: Bash, input: { command: mkdir out } }]
    works: { exists: out }

- title: Manifest saved as UTF-16
  root: plugin
  files:
    .claude-plugin/plugin.json: { bom: true, encoding: utf-16le, text: '{ "name": "kit" }' }
  repair:
    .claude-plugin/plugin.json: { bom: false, encoding: utf-8 }
  at: .claude-plugin/plugin.json:1
  effect: The plugin does not load.
  probe:
    works: { init: plugins, has: kit }

- title: Manifest that starts with a byte-order mark
  root: plugin
  files:
    .claude-plugin/plugin.json: { bom: true, text: '{ "name": "kit" }' }
  effect: The mark is skipped.
  probe:
    works: { init: plugins, has: kit }
