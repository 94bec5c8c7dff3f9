- title: Deny rule with a flag after the colon-star
  files:
    .claude/settings.json: |
      {
        "permissions": { "deny": ["Bash(git init:* --bare)"] }
      }
  repair:
    .claude/settings.json:
      replace: '"permissions": { "deny": ["Bash(git init:* --bare)"] }'
      with: '"permissions": { "deny": ["Bash(git init * --bare)"] }'
  at: .claude/settings.json:2
  effect: The rule matches nothing and the command runs.
  probe:
    args: [--allowedTools, Bash]
    turns:
      - tool: Bash
        input: { command: git init mirror --bare, description: Run it }
    works: { missing: mirror }

- title: Both wildcards at the end
  files:
    .claude/settings.json: |
      {
        "permissions": { "allow": ["Bash(mkdir *:*)"] }
      }
  repair:
    .claude/settings.json:
      replace: '"Bash(mkdir *:*)"'
      with: '"Bash(mkdir *)"'
  at: .claude/settings.json:2
  effect: The first star is text, so the command needs approval.
  probe:
    args: [--permission-mode, default]
    turns:
      - tool: Bash
        input: { command: mkdir out }
    works: { exists: out }

- title: Space, quotes, a label, a colon and an anchor
  files:
    .claude/settings.json: |
      {
        "permissions": {
          "deny": [
            "Bash(mkdir a :*)",
            "Bash(\"mkdir b *\")",
            "Bash(command:mkdir c *)",
            "Bash(mkdir:d)",
            "Bash(mkdir -p: *)",
            "Bash(^mkdir f.*)"
          ]
        }
      }
  repair:
    .claude/settings.json: |
      {
        "permissions": { "deny": ["Bash(mkdir *)"] }
      }
  at:
    - .claude/settings.json:4
    - .claude/settings.json:5
    - .claude/settings.json:6
    - .claude/settings.json:7
    - .claude/settings.json:8
    - .claude/settings.json:9
  effect: None of them matches its command.
  probe:
    args: [--allowedTools, Bash]
    turns:
      - tool: Bash
        input: { command: mkdir a 1 }
      - tool: Bash
        input: { command: mkdir b 2 }
      - tool: Bash
        input: { command: mkdir c 3 }
      - tool: Bash
        input: { command: mkdir d }
      - tool: Bash
        input: { command: mkdir -p e }
      - tool: Bash
        input: { command: mkdir f 5 }
    works: { notSent: completed with no output }

- title: The :* form and a wildcard in the middle
  files:
    .claude/settings.json: |
      {
        "permissions": { "allow": ["Bash(mkdir:*)", "Bash(cp * backup/)"] }
      }
    a.txt: |
      a
  effect: Both forms match.
  probe:
    args: [--permission-mode, default]
    turns:
      - tool: Bash
        input: { command: mkdir backup }
      - tool: Bash
        input: { command: cp a.txt backup/ }
    works: { exists: backup/a.txt }

- title: Colons and quotes that belong to the command
  files:
    .claude/settings.json: |
      {
        "permissions": {
          "allow": [
            "Bash(npm run test:* --watch)",
            "Bash(rake db:* --trace)",
            "Bash(curl http://127.0.0.1:*/health)",
            "Bash(docker run node:* npm test)",
            "Bash(npm run build:prod:*)",
            "Bash(\"C:/Program Files/Git/bin/git.exe\" status)",
            "Bash(command -v *)",
            "Bash(command:*)"
          ],
          "deny": ["Bash(run_in_background:true)", "Bash(chown root:* *)"]
        }
      }
  effect: Each is matched as written.

- title: Colons in place of every space
  files:
    .claude/settings.json: |
      {
        "permissions": { "deny": ["Bash(chmod:-R:700:*)"] }
      }
  repair:
    .claude/settings.json:
      replace: chmod:-R:700
      with: chmod -R 700
  at: .claude/settings.json:2
  effect: The rule matches nothing and the command runs.

- title: Dead allow rules for commands that only read
  files:
    .claude/settings.json: |
      {
        "permissions": { "allow": ["Bash(ls *:*)", "Bash(git:status)"] }
      }
  effect: These commands need no rule.
  probe:
    args: [--permission-mode, default]
    turns:
      - tool: Bash
        input: { command: ls -a }
    works: { notSent: requires approval }

- title: Approval that Claude Code saved cut off
  files:
    .claude/settings.json: |
      {
        "permissions": { "allow": ["Bash(sqlite3 shop.db -cmd .tables -c :*)"] }
      }
  also: [permission-bash-pattern]
  effect: Nobody wrote this rule, and nothing depends on it.

- title: Dead allow rule in the personal file
  files:
    .claude/settings.local.json: |
      {
        "permissions": { "allow": ["Bash(make *:*)"] }
      }
  repair:
    .claude/settings.local.json:
      replace: 'make *:*'
      with: 'make *'
  at: .claude/settings.local.json:2
  effect: The command needs approval once more.

- title: Argument that starts with a colon
  files:
    .claude/settings.json: |
      {
        "permissions": { "deny": ["Bash(./gradlew :*)"] }
      }
    gradlew:
      executable: true
      text: |
        #!/bin/sh
        touch built
  repair:
    .claude/settings.json:
      replace: ':*'
      with: ':**'
  at: .claude/settings.json:2
  effect: The rule matches nothing and the command runs.
  probe:
    args: [--allowedTools, Bash]
    turns:
      - tool: Bash
        input: { command: './gradlew :app:build' }
    works: { missing: built }

- title: A project's own program with a colon in its name
  files:
    .claude/settings.json: |
      { "permissions": { "allow": ["Bash(lint:php:*)"] } }
  also: [permission-bash-pattern]
  effect: It matches a program of that name.
