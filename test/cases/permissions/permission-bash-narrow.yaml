- title: Command denied without its arguments
  files:
    .claude/settings.json: |
      {
        "permissions": { "deny": ["Bash(mkdir)"] }
      }
  repair:
    .claude/settings.json:
      replace: '"Bash(mkdir)"'
      with: '"Bash(mkdir *)"'
  at: .claude/settings.json:2
  effect: Only the bare command is denied.
  probe:
    args: [--allowedTools, Bash]
    turns:
      - tool: Bash
        input: { command: mkdir out }
    works: { missing: out }

- title: Regular expression, folder prefix and glob
  files:
    .claude/settings.json: |
      {
        "permissions": {
          "allow": [
            "Bash(npm run .*)",
            "Bash(./scripts/:*)",
            "Bash(node tools/*.js:*)"
          ]
        }
      }
  repair:
    .claude/settings.json: |
      {
        "permissions": { "allow": ["Bash(npm run *)"] }
      }
  at:
    - .claude/settings.json:4
    - .claude/settings.json:5
    - .claude/settings.json:6
  effect: None of them matches the calls that were meant.

- title: Colon-star inside the rule for an unknown program
  files:
    .claude/settings.json: |
      {
        "permissions": { "deny": ["Bash(deploy site:* --force)"] }
      }
  repair:
    .claude/settings.json:
      replace: '"Bash(deploy site:* --force)"'
      with: '"Bash(deploy site * --force)"'
  at: .claude/settings.json:2
  effect: Only a command with that colon is denied.

- title: Braces and a chain
  files:
    .claude/settings.json: |
      {
        "permissions": {
          "allow": ["Bash(git {add,commit} *)", "Bash(cd web && make *)"]
        }
      }
  repair:
    .claude/settings.json: |
      {
        "permissions": { "allow": ["Bash(make *)"] }
      }
  at:
    - .claude/settings.json:3
    - .claude/settings.json:3
  effect: Neither matches the calls that were meant.

- title: Exact commands that are whole as they stand
  files:
    .claude/settings.json: |
      {
        "permissions": {
          "allow": [
            "Bash(npm test)",
            "Bash(git status)",
            "Bash(git --version)",
            "Bash(git add .*)",
            "Bash(pwd)"
          ],
          "deny": [
            "Bash(rm -rf /)",
            "Bash(git push)",
            "Bash(git push *)",
            "Bash(cat .env.*)"
          ]
        }
      }
  effect: Each matches its command.

- title: Dots and stars that belong to the command
  files:
    .claude/settings.json: |
      {
        "permissions": {
          "allow": ["Bash(ruff check .*)"],
          "deny": ["Bash(mkfs.*)", "Bash(rm -rf /*:*)", "Bash(git clean -fdx)"]
        }
      }
  effect: Each matches the command that it names.

- title: Chains that need no rule of their own
  files:
    .claude/settings.json: |
      {
        "permissions": {
          "allow": [
            "Bash(cd web && make *)",
            "Bash(make *)",
            "Bash(tar cf a.tar logs/*.txt && gzip a.tar)"
          ]
        }
      }
  effect: One is covered by the next rule, and the other is one exact command.

- title: Bare command that Claude Code saved
  files:
    .claude/settings.local.json: |
      {
        "permissions": { "allow": ["Bash(npm run)"] }
      }
  also: [permission-bash-narrow]
  effect: It approves the command that was run.

- title: Approved chain beside a rule for its command
  files:
    .claude/settings.json: |
      { "permissions": { "allow": ["Bash(make *)", "Bash(cd app* && make:*)"] } }
  also: [permission-bash-narrow]
  effect: The first rule approves the command.
