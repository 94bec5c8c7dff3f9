- title: Exception to a deny rule
  files:
    .claude/settings.json: |
      {
        "permissions": {
          "allow": ["Bash(mkdir build)"],
          "deny": ["Bash(mkdir *)"]
        }
      }
  repair:
    .claude/settings.json:
      replace: '"Bash(mkdir *)"'
      with: '"Bash(mkdir -m *)"'
  at: .claude/settings.json:3
  effect: Deny wins, so the command is refused.
  probe:
    args: [--permission-mode, default]
    turns:
      - tool: Bash
        input: { command: mkdir build }
    works: { exists: build }

- title: Local allow rule for a path that the shared file denies
  files:
    .claude/settings.json: |
      {
        "permissions": { "deny": ["Edit(/config/**)"] }
      }
    .claude/settings.local.json: |
      {
        "permissions": { "allow": ["Edit(/config/dev/**)"] }
      }
  repair:
    .claude/settings.json:
      replace: '"permissions": { "deny": ["Edit(/config/**)"] }'
      with: '"permissions": { "deny": ["Edit(/config/production/**)"] }'
  at: .claude/settings.local.json:2
  effect: The lists are merged and deny wins, so the write is refused.
  probe:
    args: [--permission-mode, default]
    turns:
      - tool: Write
        input: { file_path: '{{project}}/config/dev/app.toml', content: "x\n" }
    works: { exists: config/dev/app.toml }

- title: Allow rule under a broad ask rule
  files:
    .claude/settings.json: |
      {
        "permissions": { "allow": ["Bash(mkdir:*)"], "ask": ["Bash"] }
      }
  repair:
    .claude/settings.json:
      replace: '["Bash"]'
      with: '["Bash(rm *)"]'
  at: .claude/settings.json:2
  effect: Ask wins, so the command needs approval.
  probe:
    args: [--permission-mode, default]
    turns:
      - tool: Bash
        input: { command: mkdir build }
    works: { exists: build }

- title: Both settings files have allow and deny lists, with a deny narrower than an allow
  files:
    .claude/settings.json: |
      {
        "permissions": { "allow": ["Edit(/src/**)"], "deny": ["Edit(/src/generated/**)"] }
      }
    .claude/settings.local.json: |
      {
        "permissions": { "allow": ["Bash(mkdir *)"], "deny": [] }
      }
  effect: The lists are merged and every rule applies.
  probe:
    args: [--permission-mode, default]
    turns:
      - tool: Write
        input: { file_path: '{{project}}/src/a.ts', content: "x\n" }
      - tool: Write
        input: { file_path: '{{project}}/src/generated/b.ts', content: "x\n" }
      - tool: Bash
        input: { command: mkdir tmp }
    works:
      - { exists: src/a.ts }
      - { missing: src/generated/b.ts }
      - { exists: tmp }

- title: Local file that tightens the shared one
  files:
    .claude/settings.json: |
      {
        "permissions": { "allow": ["Bash(git push origin *)"] }
      }
    .claude/settings.local.json: |
      {
        "permissions": { "deny": ["Bash(git push *)"] }
      }
  effect: The stricter local rule wins, as its author meant.

- title: Exception made with a negated pattern
  files:
    .claude/settings.json: |
      {
        "permissions": {
          "allow": ["Read(.env.example)"],
          "deny": ["Read(.env*)", "Read(!.env.example)"]
        }
      }
    .env.example: |
      FRUIT=quince
  effect: The example file can be read.
  probe:
    args: [--permission-mode, default]
    turns:
      - tool: Read
        input: { file_path: '{{project}}/.env.example' }
    works: { sent: quince }

- title: Saved approval that the team later overruled
  files:
    .claude/settings.json: |
      {
        "permissions": { "ask": ["Bash(git push *)"] }
      }
    .claude/settings.local.json: |
      {
        "permissions": { "allow": ["Bash(git push origin main)"] }
      }
  also: [permission-exception]
  effect: Claude asks, as the team meant.
