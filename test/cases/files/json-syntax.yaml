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
