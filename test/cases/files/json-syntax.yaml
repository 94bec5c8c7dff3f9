- title: Comma after the last deny rule
  files:
    .claude/settings.json: |
      {
        "permissions": {
          "deny": [
            "Read(./.env)",
            "Read(./private/**)",
          ]
        }
      }
    private/plan.txt: |
      Codename marmalade
  repair:
    .claude/settings.json: |
      {
        "permissions": { "deny": ["Read(./.env)", "Read(./private/**)"] }
      }
  at: .claude/settings.json:5
  effect: The whole file is skipped, so the denied file can be read.
  probe:
    args: [--permission-mode, default]
    turns:
      - tool: Read
        input: { file_path: '{{project}}/private/plan.txt' }
    works: { notSent: marmalade }

- title: Line comment in settings.local.json
  files:
    .claude/settings.local.json: |
      {
        "permissions": {
          // scaffolding
          "allow": ["Bash(mkdir *)"]
        }
      }
  repair:
    .claude/settings.local.json: |
      {
        "permissions": { "allow": ["Bash(mkdir *)"] }
      }
  at: .claude/settings.local.json:3
  effect: The whole file is skipped, so its allow rule grants nothing.
  probe:
    args: [--permission-mode, default]
    turns:
      - tool: Bash
        input: { command: mkdir reports }
    works: { exists: reports }

- title: Settings written by Windows PowerShell with a byte-order mark
  files:
    .claude/settings.json:
      text: |
        {
          "hooks": {
            "SessionStart": [
              {
                "hooks": [
                  {
                    "type": "command",
                    "command": "touch \"$CLAUDE_PROJECT_DIR/session-started\""
                  }
                ]
              }
            ]
          }
        }
      bom: true
      crlf: true
  effect: The mark is skipped and the settings apply.
  probe:
    works: { exists: session-started }

- title: Settings saved as UTF-16 with a byte order mark
  files:
    .claude/settings.local.json:
      text: |
        {
          "permissions": { "allow": ["Bash(mkdir *)"] }
        }
      encoding: utf-16le
      bom: true
      crlf: true
  effect: The file is decoded and its rule applies.
  probe:
    args: [--permission-mode, default]
    turns:
      - tool: Bash
        input: { command: mkdir out }
    works: { exists: out }
- title: Missing comma in a plugin manifest
  root: plugin
  files:
    .claude-plugin/plugin.json: |
      {
        "name": "daily"
        "version": "1.0.0"
      }
  repair:
    .claude-plugin/plugin.json: { replace: '"daily"', with: '"daily",' }
  at: .claude-plugin/plugin.json:3
  effect: The plugin does not load.
  probe:
    works: { init: plugins, has: daily }

- title: Comment in a plugin's hooks file
  root: plugin
  files:
    hooks/hooks.json: |
      {
        "hooks": {
          "SessionStart": [{ "hooks": [{ "type": "command", "command": "echo Ship on Tuesdays" }] }] /* remind */
        }
      }
  repair:
    hooks/hooks.json: { replace: ' /* remind */', with: '' }
  at: hooks/hooks.json:3
  effect: No hook from the file runs.
  probe:
    works: { sent: Ship on Tuesdays }

- title: Several trailing commas in .mcp.json
  files:
    .mcp.json: |
      { "mcpServers": { "wiki": { "type": "http", "url": "http://127.0.0.1:9/mcp", }, } }
  repair:
    .mcp.json: { replace: '", }, }', with: '" } }' }
  at: .mcp.json:1
  effect: No server loads.
  probe:
    works: { init: mcp_servers, has: wiki }

- title: Single backslashes in a Windows path
  files:
    .claude/settings.json: |
      { "env": { "TOOLS": "C:\Program Files\Kit" } }
  repair:
    .claude/settings.json: { replace: 'C:\Program Files\Kit', with: 'C:\\Program Files\\Kit' }
  at: .claude/settings.json:1
  effect: The whole file is skipped.

- title: Slashes and commas inside strings
  files:
    .claude/settings.json: |
      { "env": { "DOCS": "http://127.0.0.1/a,]", "GLOB": "/* ,}" } }
  effect: They are text, and the file applies.

- title: Empty settings file
  files:
    .claude/settings.local.json: ''
  effect: There is nothing to lose.

- title: Settings indented with no-break spaces, as copied from a web page
  files:
    .claude/settings.json: "{\n\u00a0\u00a0\"model\": \"sonnet\"\n}\n"
  repair:
    .claude/settings.json: '{ "model": "sonnet" }'
  at: .claude/settings.json:2
  effect: The whole file is skipped.

- title: Settings in Shift JIS with a character that ends in the byte of a backslash
  files:
    .claude/settings.json:
      { encoding: latin-1, text: "{ \"env\": { \"VIEW\": \"\x95\\\x8e\xa6\" } }" }
  repair:
    .claude/settings.json: { encoding: utf-8, text: '{ "env": { "VIEW": "表示" } }' }
  at: .claude/settings.json:1
  effect: The whole file is skipped.

- title: Empty .mcp.json
  files:
    .mcp.json: { text: '' }
  also: [json-syntax]
  effect: It declares no server that could be lost.
