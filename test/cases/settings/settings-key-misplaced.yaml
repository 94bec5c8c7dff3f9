- title: Allow rules under a top-level allowedTools key
  files:
    .claude/settings.json: |
      {
        "allowedTools": ["Bash(mkdir *)", "Bash(npm test)"]
      }
  repair:
    .claude/settings.json:
      replace: '"allowedTools": ["Bash(mkdir *)", "Bash(npm test)"]'
      with: '"permissions": { "allow": ["Bash(mkdir *)", "Bash(npm test)"] }'
  at: .claude/settings.json:2
  effect: The key is ignored and the command still needs approval.
  probe:
    args: [--permission-mode, default]
    turns:
      - tool: Bash
        input: { command: mkdir coverage }
    works: { exists: coverage }

- title: deny list beside permissions instead of inside it
  files:
    .claude/settings.local.json: |
      {
        "permissions": { "allow": ["Bash(make lint)"] },
        "deny": ["Read(./contracts/**)"]
      }
    contracts/lease.txt: |
      Rent is paid in quinces
  repair:
    .claude/settings.local.json: |
      {
        "permissions": { "allow": ["Bash(make lint)"], "deny": ["Read(./contracts/**)"] }
      }
  at: .claude/settings.local.json:3
  effect: The key is ignored and the file can be read.
  probe:
    args: [--permission-mode, default]
    turns:
      - tool: Read
        input: { file_path: '{{project}}/contracts/lease.txt' }
    works: { notSent: quinces }

- title: Default mode at the top level
  files:
    .claude/settings.json: |
      {
        "defaultMode": "acceptEdits"
      }
  repair:
    .claude/settings.json: |
      {
        "permissions": { "defaultMode": "acceptEdits" }
      }
  at: .claude/settings.json:2
  effect: The session starts in the default mode.
  probe:
    turns:
      - tool: Write
        input: { file_path: '{{project}}/notes.txt', content: x }
    works: { exists: notes.txt }

- title: Top-level settings inside permissions
  files:
    .claude/settings.json: |
      {
        "permissions": { "allow": ["Bash(make *)"], "env": { "CI": "1" } }
      }
  repair:
    .claude/settings.json: |
      {
        "permissions": { "allow": ["Bash(make *)"] },
        "env": { "CI": "1" }
      }
  at: .claude/settings.json:2
  effect: The variable is not set.

- title: Second list beside the real one, and a dotted key
  files:
    .claude/settings.json: |
      {
        "disallowedTools": ["WebFetch"],
        "sandbox.enabled": true,
        "permissions": { "deny": ["Read(./private/**)"] }
      }
  repair:
    .claude/settings.json: |
      {
        "permissions": { "deny": ["Read(./private/**)"] }
      }
  at:
    - .claude/settings.json:2
    - .claude/settings.json:3
  effect: Both keys are ignored.

- title: Old keys that are empty or repeat the real ones
  files:
    .claude/settings.json: |
      {
        "allowedTools": ["Bash(make *)"],
        "deny": [],
        "permissions": { "allow": ["Bash(make *)"] }
      }
  effect: Nothing is lost.

- title: Misplaced keys that ask for the default, or for what rules already do
  files:
    .claude/settings.json: |
      {
        "defaultMode": "default",
        "allowedTools": ["Read", "Bash(make test)"],
        "permissions": { "allow": ["Bash(make *)"], "enableAllProjectMcpServers": false }
      }
  effect: Nothing is lost.

- title: Misplaced mode that only the user may choose
  files:
    .claude/settings.json: |
      {
        "permissionMode": "bypassPermissions"
      }
  repair:
    .claude/settings.json: |
      {
        "permissions": { "defaultMode": "acceptEdits" }
      }
  at: .claude/settings.json:2
  effect: It is ignored here, and would be inside "permissions" too.
