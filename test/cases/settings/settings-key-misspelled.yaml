- title: Singular for permissions
  files:
    .claude/settings.json: |
      {
        "permission": { "deny": ["Read(./private/**)"] }
      }
    private/plan.txt: |
      Codename marmalade
  repair:
    .claude/settings.json:
      replace: '"permission"'
      with: '"permissions"'
  at: .claude/settings.json:2
  effect: The key is ignored and the file can be read.
  probe:
    args: [--permission-mode, default]
    turns:
      - tool: Read
        input: { file_path: '{{project}}/private/plan.txt' }
    works: { notSent: marmalade }

- title: Another word for deny
  files:
    .claude/settings.json: |
      {
        "permissions": { "denied": ["Read(./private/**)"] }
      }
    private/plan.txt: |
      Codename marmalade
  repair:
    .claude/settings.json:
      replace: '"denied"'
      with: '"deny"'
  at: .claude/settings.json:2
  effect: The key is ignored and the file can be read.
  probe:
    args: [--permission-mode, default]
    turns:
      - tool: Read
        input: { file_path: '{{project}}/private/plan.txt' }
    works: { notSent: marmalade }

- title: Other cases and separators
  files:
    .claude/settings.json: |
      {
        "statusline": { "type": "command", "command": "date" },
        "include_co_authored_by": false,
        "permissions": { "default_mode": "plan" }
      }
  repair:
    .claude/settings.json: |
      {
        "includeCoAuthoredBy": false
      }
  at:
    - .claude/settings.json:4
    - .claude/settings.json:2
    - .claude/settings.json:3
  effect: Each key is ignored.

- title: Parked settings and keys of other tools
  files:
    .claude/settings.json: |
      {
        "_permissions": { "deny": ["Bash"] },
        "agents": { "reviewer": {} },
        "mode": "team",
        "environment": "staging"
      }
  effect: They are passed over, as meant.

- title: Misspelled keys that ask for the default
  files:
    .claude/settings.json: |
      {
        "include_co_authored_by": true,
        "disableallhooks": false
      }
  effect: Nothing is lost.

- title: Common word that another tool may read
  files:
    .claude/settings.json: |
      {
        "environment": { "node": "22" }
      }
  also: [settings-key-misspelled]
  effect: Claude Code ignores it.
