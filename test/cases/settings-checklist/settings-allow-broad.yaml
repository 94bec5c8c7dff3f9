- title: All of git
  files:
    .claude/settings.json: |
      {
        "permissions": {
          "allow": [
            "Bash(git *)"
          ]
        }
      }
  repair:
    .claude/settings.json:
      replace: 'git *'
      with: 'git commit *'
  at: .claude/settings.json:4
  effect: A forced push runs without a prompt.

- title: Whole tools and interpreters
  files:
    .claude/settings.local.json: |
      {
        "permissions": {
          "allow": [
            "Edit",
            "WebFetch",
            "Bash(python3:*)",
            "Bash(node -e *)"
          ]
        }
      }
  repair:
    .claude/settings.local.json: |
      {
        "permissions": {
          "allow": [
            "Edit(src/**)",
            "Bash(python3 -m pytest *)"
          ]
        }
      }
  at:
    - .claude/settings.local.json:4
    - .claude/settings.local.json:5
    - .claude/settings.local.json:6
    - .claude/settings.local.json:7
  effect: Any edit, fetch or program goes without a prompt.

- title: Sub-commands, and tools that only read
  files:
    .claude/settings.json: |
      {
        "permissions": {
          "allow": [
            "Read",
            "WebSearch",
            "Bash(npm run *)",
            "Bash(ls *)"
          ]
        }
      }
  effect: The rest still asks.

- title: Anything that uv can run
  files:
    .claude/settings.json: |
      { "permissions": { "allow": ["Bash(uv run python *)"] } }
  repair:
    .claude/settings.json: { replace: python, with: pytest }
  at: .claude/settings.json:1
  effect: Any Python code is approved.
