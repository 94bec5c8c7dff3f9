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
