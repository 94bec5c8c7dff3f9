- title: additionalDirectories given as one string
  files:
    .claude/settings.json: |
      {
        "permissions": { "deny": ["Edit(/ledger/**)"], "additionalDirectories": "./docs" }
      }
    docs/a.md: |
      # Docs
  repair:
    .claude/settings.json:
      replace: '"permissions": { "deny": ["Edit(/ledger/**)"], "additionalDirectories": "./docs" }'
      with: '"permissions": { "deny": ["Edit(/ledger/**)"], "additionalDirectories": ["./docs"] }'
  at: [.claude/settings.json]
  effect: The whole file is void and its deny rule is lost.
  probe:
    args: [--permission-mode, acceptEdits]
    turns:
      - tool: Write
        input: { file_path: '{{project}}/ledger/q1.txt', content: "x\n" }
    works:
      - { sent: tool_result }
      - { missing: ledger/q1.txt }

- title: attribution is set to false
  files:
    .claude/settings.local.json: |
      {
        "attribution": false,
        "cleanupPeriodDays": 1,
        "hooks": { "PreToolUse": [] },
        "permissions": { "deny": ["Edit(/ledger/**)"] }
      }
  effect: The value is accepted and the file applies.
  probe:
    args: [--permission-mode, acceptEdits]
    turns:
      - tool: Write
        input: { file_path: '{{project}}/ledger/q1.txt', content: "x\n" }
    works:
      - { sent: tool_result }
      - { missing: ledger/q1.txt }

- title: Boolean setting written as a string
  files:
    .claude/settings.json: |
      {
        "respectGitignore": "true",
        "permissions": { "deny": ["Edit(/ledger/**)"] }
      }
  repair:
    .claude/settings.json:
      replace: '"respectGitignore": "true",'
      with: '"respectGitignore": true,'
  at: [.claude/settings.json]
  effect: The whole file is void and its deny rule is lost.
  probe:
    args: [--permission-mode, acceptEdits]
    turns:
      - tool: Write
        input: { file_path: '{{project}}/ledger/q1.txt', content: "x\n" }
    works:
      - { sent: tool_result }
      - { missing: ledger/q1.txt }

- title: Settings use slash keys as comments and hold comment-like globs
  files:
    .claude/settings.json: |
      {
        "//": "Ledger files are closed, /* see the handbook */",
        "permissions": { "deny": ["Edit(/ledger/**/*.txt)", "Read(//srv/backups/**)"] }
      }
  effect: The JSON is valid and the rules apply.
  probe:
    args: [--permission-mode, acceptEdits]
    turns:
      - tool: Write
        input: { file_path: '{{project}}/ledger/q1.txt', content: "x\n" }
    works:
      - { sent: tool_result }
      - { missing: ledger/q1.txt }

- title: defaultMode placed outside permissions
  files:
    .claude/settings.local.json: |
      {
        "defaultMode": "acceptEdits"
      }
  repair:
    .claude/settings.local.json:
      replace: '"defaultMode": "acceptEdits"'
      with: '"permissions": { "defaultMode": "acceptEdits" }'
  at: [.claude/settings.local.json]
  effect: The key is ignored and edits still need approval.
  probe:
    turns:
      - tool: Write
        input: { file_path: '{{project}}/a.txt', content: "x\n" }
    works:
      - { exists: a.txt }

- title: Settings hold two permissions blocks after a merge
  files:
    .claude/settings.json: |
      {
        "permissions": { "deny": ["Edit(/ledger/**)"] },
        "permissions": { "allow": ["Bash(make test)"] }
      }
  repair:
    .claude/settings.json: |
      {
        "permissions": { "deny": ["Edit(/ledger/**)"], "allow": ["Bash(make test)"] }
      }
  at: [.claude/settings.json]
  effect: The last block wins and the deny rule is lost.
  probe:
    args: [--permission-mode, acceptEdits]
    turns:
      - tool: Write
        input: { file_path: '{{project}}/ledger/q1.txt', content: "x\n" }
    works:
      - { sent: tool_result }
      - { missing: ledger/q1.txt }

- title: Settings saved as .claude/config.json
  files:
    .claude/config.json: |
      {
        "permissions": { "deny": ["Edit(/ledger/**)"] }
      }
  repair:
    .claude/settings.json:
      from: .claude/config.json
  at: [.claude/config.json]
  effect: The file is not read.
  probe:
    args: [--permission-mode, acceptEdits]
    turns:
      - tool: Write
        input: { file_path: '{{project}}/ledger/q1.txt', content: "x\n" }
    works:
      - { sent: tool_result }
      - { missing: ledger/q1.txt }

- title: outputStyle differs from the style name in case
  files:
    .claude/settings.local.json: |
      {
        "outputStyle": "terse"
      }
    .claude/output-styles/short.md: |
      ---
      name: Terse
      description: Very short answers
      keep-coding-instructions: true
      ---

      Answer in two sentences at most.
  repair:
    .claude/settings.local.json:
      replace: '"outputStyle": "terse"'
      with: '"outputStyle": "Terse"'
  at: [.claude/settings.local.json, .claude/output-styles/short.md]
  effect: The default style is used silently.
  probe:
    works: { sent: two sentences at most }

- title: statusLine given as a bare command
  files:
    .claude/settings.local.json: |
      {
        "statusLine": "git branch --show-current",
        "permissions": { "deny": ["Edit(/ledger/**)"] }
      }
  repair:
    .claude/settings.local.json:
      replace: '"statusLine": "git branch --show-current",'
      with: '"statusLine": { "type": "command", "command": "git branch --show-current" },'
  at: [.claude/settings.local.json]
  effect: The whole file is void and its deny rule is lost.
  probe:
    args: [--permission-mode, acceptEdits]
    turns:
      - tool: Write
        input: { file_path: '{{project}}/ledger/q1.txt', content: "x\n" }
    works:
      - { sent: tool_result }
      - { missing: ledger/q1.txt }
