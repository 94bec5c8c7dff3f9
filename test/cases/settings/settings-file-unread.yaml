- title: Settings at the root of the project
  files:
    settings.json: |
      {
        "permissions": { "deny": ["Read(./private/**)"] }
      }
    private/plan.txt: |
      Codename marmalade
  repair:
    .claude/settings.json:
      from: settings.json
  at: settings.json:1
  effect: The file is not read, so the denied file can be read.
  probe:
    args: [--permission-mode, default]
    turns:
      - tool: Read
        input: { file_path: '{{project}}/private/plan.txt' }
    works: { notSent: marmalade }

- title: The application's own settings.json
  files:
    settings.json: |
      {
        "theme": "dark",
        "permissions": { "admin": ["write"] }
      }
  effect: It is none of Claude Code's business.
