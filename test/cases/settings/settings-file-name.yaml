- title: Settings saved as config.json
  files:
    .claude/config.json: |
      {
        "permissions": { "deny": ["Read(./private/**)"] }
      }
    private/plan.txt: |
      Codename marmalade
  repair:
    .claude/settings.json:
      from: .claude/config.json
  at: .claude/config.json:1
  effect: The file is not read, so the denied file can be read.
  probe:
    args: [--permission-mode, default]
    turns:
      - tool: Read
        input: { file_path: '{{project}}/private/plan.txt' }
    works: { notSent: marmalade }

- title: Hyphen in the name of the local file
  files:
    .claude/settings-local.json: |
      {
        "permissions": { "allow": ["Bash(mkdir *)"] }
      }
  repair:
    .claude/settings.local.json:
      from: .claude/settings-local.json
  at: .claude/settings-local.json:1
  effect: The file is not read.
  probe:
    args: [--permission-mode, default]
    turns:
      - tool: Bash
        input: { command: mkdir out }
    works: { exists: out }

- title: Settings written as YAML
  files:
    .claude/settings.yaml: |
      permissions:
        deny:
          - Read(./private/**)
  repair:
    .claude/settings.yaml: null
    .claude/settings.json: |
      {
        "permissions": { "deny": ["Read(./private/**)"] }
      }
  at: .claude/settings.yaml:1
  effect: The file is not read.

- title: A template, and another tool's configuration
  files:
    .claude/settings.example.json: |
      {
        "permissions": { "deny": ["Read(./private/**)"] }
      }
    .claude/settings.local.json.example: |
      {
        "permissions": { "deny": ["Read(./private/**)"] }
      }
    .claude/config.json: |
      {
        "model": "large",
        "team": "payments"
      }
  effect: Neither is meant for Claude Code to read.

- title: Source of a generated settings file
  files:
    .claude/settings.yaml: |
      permissions:
        deny: [Read(.env)]
    .gitignore: |
      .claude/settings.json
  also: [settings-file-unread]
  effect: A script writes settings.json from it.

- title: Variant for --settings
  files:
    .claude/settings.ci.json: |
      { "permissions": { "allow": ["Bash(make test)"] } }
    CLAUDE.md: |
      Use tabs.
  effect: A workflow names it with --settings.
