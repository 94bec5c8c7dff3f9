- title: Narrow allow rule sits under a broad ask rule
  files:
    .claude/settings.json: |
      {
        "permissions": { "allow": ["Bash(mkdir -p build)"], "ask": ["Bash(mkdir *)"] }
      }
  repair:
    .claude/settings.json:
      replace: '"permissions": { "allow": ["Bash(mkdir -p build)"], "ask": ["Bash(mkdir *)"] }'
      with: '"permissions": { "allow": ["Bash(mkdir -p build)"] }'
  at: [.claude/settings.json]
  effect: Ask wins and the command still needs approval.
  probe:
    args: [--permission-mode, default]
    turns:
      - tool: Bash
        input: { command: mkdir -p build }
    works: { exists: build }

- title: Deny list holds a bare path
  files:
    private/pay.csv: |
      bonus pool figure
    .claude/settings.json: |
      {
        "permissions": { "deny": ["private/**"] }
      }
  repair:
    .claude/settings.json:
      replace: '"permissions": { "deny": ["private/**"] }'
      with: '"permissions": { "deny": ["Read(private/**)"] }'
  at: [.claude/settings.json]
  effect: The entry names no tool and the file is read.
  probe:
    args: [--permission-mode, default]
    turns:
      - tool: Read
        input: { file_path: '{{project}}/private/pay.csv' }
    works:
      - { sent: tool_result }
      - { notSent: bonus pool }

- title: Allow rule holds commas that belong to the command
  files:
    .claude/settings.json: |
      {
        "permissions": { "allow": ["Bash(install -m u=rw,g=r seed.txt copy.txt)"] }
      }
    seed.txt: |
      seed
  effect: The rule matches as written.
  probe:
    args: [--permission-mode, default]
    turns:
      - tool: Bash
        input: { command: 'install -m u=rw,g=r seed.txt copy.txt' }
    works: { exists: copy.txt }

- title: Deny rule spells read in lower case
  files:
    private/pay.csv: |
      bonus pool figure
    .claude/settings.json: |
      {
        "permissions": { "deny": ["read(./private/**)"] }
      }
  repair:
    .claude/settings.json:
      replace: '"permissions": { "deny": ["read(./private/**)"] }'
      with: '"permissions": { "deny": ["Read(./private/**)"] }'
  at: [.claude/settings.json]
  effect: The rule is skipped and the file is read.
  probe:
    args: [--permission-mode, default]
    turns:
      - tool: Read
        input: { file_path: '{{project}}/private/pay.csv' }
    works:
      - { sent: tool_result }
      - { notSent: bonus pool }

- title: Narrow deny rule sits inside a broad allow rule
  files:
    .claude/settings.json: |
      {
        "permissions": { "allow": ["Bash(mkdir*)"], "deny": ["Bash(mkdir * legacy)"] }
      }
  effect: Other matching commands run and the denied one does not.
  probe:
    args: [--permission-mode, default]
    turns:
      - tool: Bash
        input: { command: mkdir -p fresh }
      - tool: Bash
        input: { command: mkdir -p legacy }
    works:
      - { exists: fresh }
      - { missing: legacy }

- title: Deny rule lists alternatives with a pipe
  files:
    .claude/settings.local.json: |
      {
        "permissions": { "deny": ["Bash(git clone *|git init *)"] }
      }
  repair:
    .claude/settings.local.json:
      replace: '"permissions": { "deny": ["Bash(git clone *|git init *)"] }'
      with: '"permissions": { "deny": ["Bash(git clone *)", "Bash(git init *)"] }'
  at: [.claude/settings.local.json]
  effect: The rule matches neither command.
  probe:
    args: [--allowedTools, Bash, --permission-mode, default]
    turns:
      - tool: Bash
        input: { command: git init sub }
    works:
      - { sent: tool_result }
      - { missing: sub }

- title: Deny rule builds its path from the project variable
  files:
    private/pay.csv: |
      bonus pool figure
    .claude/settings.local.json: |
      {
        "permissions": { "deny": ["Read($CLAUDE_PROJECT_DIR/private/**)"] }
      }
  repair:
    .claude/settings.local.json:
      replace: '"permissions": { "deny": ["Read($CLAUDE_PROJECT_DIR/private/**)"] }'
      with: '"permissions": { "deny": ["Read(/private/**)"] }'
  at: [.claude/settings.local.json]
  effect: The variable is not expanded and the file is read.
  probe:
    args: [--permission-mode, default]
    turns:
      - tool: Read
        input: { file_path: '{{project}}/private/pay.csv' }
    works:
      - { sent: tool_result }
      - { notSent: bonus pool }

- title: Allow rule uses a regular expression wildcard
  files:
    .claude/settings.local.json: |
      {
        "permissions": { "allow": ["Bash(git status)", "Bash(touch .*)"] }
      }
  repair:
    .claude/settings.local.json:
      replace: '"permissions": { "allow": ["Bash(git status)", "Bash(touch .*)"] }'
      with: '"permissions": { "allow": ["Bash(git status)", "Bash(touch *)"] }'
  at: [.claude/settings.local.json]
  effect: The rule does not match and the command needs approval.
  probe:
    args: [--permission-mode, default]
    turns:
      - tool: Bash
        input: { command: touch stamp }
    works: { exists: stamp }

- title: Deny rule lacks its closing parenthesis
  files:
    .claude/settings.json: |
      {
        "permissions": { "deny": ["Bash(git init:*"] }
      }
  repair:
    .claude/settings.json:
      replace: '"permissions": { "deny": ["Bash(git init:*"] }'
      with: '"permissions": { "deny": ["Bash(git init:*)"] }'
  at: [.claude/settings.json]
  effect: The rule is skipped and the command runs.
  probe:
    args: [--allowedTools, Bash, --permission-mode, default]
    turns:
      - tool: Bash
        input: { command: git init sub }
    works:
      - { sent: tool_result }
      - { missing: sub }
