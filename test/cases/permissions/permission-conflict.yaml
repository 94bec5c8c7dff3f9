- title: The same rule allowed and denied
  files:
    .claude/settings.json: |
      {
        "permissions": {
          "allow": ["Bash(git push:*)"],
          "deny": ["Bash(git push *)"]
        }
      }
  repair:
    .claude/settings.json:
      replace: '"Bash(git push *)"'
      with: '"Bash(git push --force *)"'
  at: .claude/settings.json:3
  effect: Deny wins.

- title: Skill that grants what the project denies
  files:
    .claude/skills/tidy/SKILL.md: |
      ---
      name: tidy
      description: Tidies the build folders. Use when they are cluttered.
      allowed-tools: Bash(curl *)
      ---

      Tidy the build folders.
    .claude/settings.json: |
      {
        "permissions": { "deny": ["Bash(curl *)"] }
      }
  repair:
    .claude/skills/tidy/SKILL.md:
      replace: curl
      with: make
  at: .claude/skills/tidy/SKILL.md:4
  effect: Deny wins while the skill runs.

- title: Rules that only overlap
  files:
    .claude/settings.json: |
      {
        "permissions": {
          "allow": ["Bash(git *)", "Bash(lsof *)"],
          "ask": ["Bash(git push *)"],
          "deny": ["Bash(git push --force *)", "Bash(ls *)"]
        }
      }
  effect: Each has calls of its own.

- title: Ask rule under a deny rule
  files:
    .claude/settings.json: |
      {
        "permissions": { "ask": ["Edit(.env)"], "deny": ["Read(.env)"] }
      }
  also: [permission-conflict]
  effect: The file is protected either way.
