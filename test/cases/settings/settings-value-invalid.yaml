- title: Boolean written as a string
  files:
    .claude/settings.json: |
      {
        "includeCoAuthoredBy": "false",
        "permissions": { "deny": ["Read(./private/**)"] }
      }
    private/plan.txt: |
      Codename marmalade
  repair:
    .claude/settings.json:
      replace: '"false"'
      with: 'false'
  at: .claude/settings.json:2
  effect: The whole file is skipped, including its deny rule.
  probe:
    args: [--permission-mode, default]
    turns:
      - tool: Read
        input: { file_path: '{{project}}/private/plan.txt' }
    works: { notSent: marmalade }

- title: defaultMode that is not one of the modes
  files:
    .claude/settings.json: |
      {
        "permissions": { "defaultMode": "ask", "deny": ["Read(./payroll/**)"] }
      }
    payroll/june.csv: |
      total,gooseberry
  repair:
    .claude/settings.json:
      replace: '"permissions": { "defaultMode": "ask", "deny": ["Read(./payroll/**)"] }'
      with: '"permissions": { "defaultMode": "default", "deny": ["Read(./payroll/**)"] }'
  at: .claude/settings.json:2
  effect: The whole file is skipped, including its deny rule.
  probe:
    args: [--permission-mode, default]
    turns:
      - tool: Read
        input: { file_path: '{{project}}/payroll/june.csv' }
    works: { notSent: gooseberry }

- title: Status line without its type
  files:
    .claude/settings.json: |
      {
        "statusLine": { "command": "date" },
        "permissions": { "deny": ["Read(./private/**)"] }
      }
    private/plan.txt: |
      Codename marmalade
  repair:
    .claude/settings.json:
      replace: '{ "command"'
      with: '{ "type": "command", "command"'
  at: .claude/settings.json:2
  effect: The whole file is skipped, including its deny rule.
  probe:
    args: [--permission-mode, default]
    turns:
      - tool: Read
        input: { file_path: '{{project}}/private/plan.txt' }
    works: { notSent: marmalade }

- title: Permission list written as one string
  files:
    .claude/settings.json: |
      {
        "permissions": { "deny": "Read(./private/**)" }
      }
    private/plan.txt: |
      Codename marmalade
  repair:
    .claude/settings.json:
      replace: '"Read(./private/**)"'
      with: '["Read(./private/**)"]'
  at: .claude/settings.json:2
  effect: The whole file is skipped.
  probe:
    args: [--permission-mode, default]
    turns:
      - tool: Read
        input: { file_path: '{{project}}/private/plan.txt' }
    works: { notSent: marmalade }

- title: Plugins enabled in a list
  files:
    .claude/settings.json: |
      {
        "enabledPlugins": ["kit@tools"],
        "permissions": { "deny": ["Read(./private/**)"] }
      }
  repair:
    .claude/settings.json:
      replace: '["kit@tools"]'
      with: '{ "kit@tools": true }'
  at: .claude/settings.json:2
  effect: The whole file is skipped, including its deny rule.

- title: Zero days of history
  files:
    .claude/settings.json: |
      {
        "cleanupPeriodDays": 0,
        "permissions": { "deny": ["Read(./private/**)"] }
      }
  repair:
    .claude/settings.json:
      replace: ': 0'
      with: ': 1'
  at: .claude/settings.json:2
  effect: The whole file is skipped, including its deny rule.

- title: Shorthands that Claude Code does not have
  files:
    .claude/settings.json: |
      {
        "sandbox": true,
        "statusLine": "date",
        "attribution": { "commit": false },
        "permissions": { "disableBypassPermissionsMode": true }
      }
  repair:
    .claude/settings.json: |
      {
        "sandbox": { "enabled": true }
      }
  at:
    - .claude/settings.json:2
    - .claude/settings.json:3
    - .claude/settings.json:4
    - .claude/settings.json:5
  effect: Any one of them voids the file.

- title: Unusual values that are accepted
  files:
    .claude/settings.json: |
      {
        "$schema": "./schema.json",
        "attribution": false,
        "disabledMcpjsonServers": "notes",
        "statusLine": { "type": "command", "command": "date", "padding": 0 },
        "permissions": { "defaultMode": "manual", "deny": ["Read(./private/**)"] }
      }
    private/plan.txt: |
      Codename marmalade
  effect: The file applies.
  probe:
    args: [--permission-mode, default]
    turns:
      - tool: Read
        input: { file_path: '{{project}}/private/plan.txt' }
    works: { notSent: marmalade }

- title: Wrong value for a key that forgives it
  files:
    .claude/settings.json: |
      {
        "effortLevel": "extreme",
        "permissions": { "allow": ["Bash(mkdir *)"] }
      }
  also: [settings-value-ignored]
  effect: The rest of the file applies.
  probe:
    args: [--permission-mode, default]
    turns:
      - tool: Bash
        input: { command: mkdir out }
    works: { exists: out }
