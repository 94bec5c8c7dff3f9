- title: Program named as if it were a tool
  files:
    .claude/settings.json: |
      {
        "permissions": { "deny": ["Git(push *)"] }
      }
  repair:
    .claude/settings.json:
      replace: '"Git(push *)"'
      with: '"Bash(git push *)"'
  at: .claude/settings.json:2
  effect: No tool has that name, so nothing is denied.

- title: MultiEdit alone
  files:
    .claude/settings.json: |
      {
        "permissions": { "allow": ["MultiEdit"] }
      }
  repair:
    .claude/settings.json:
      replace: '"MultiEdit"'
      with: '"Edit"'
  at: .claude/settings.json:2
  effect: The name does not stand for Edit.

- title: Retired names beside their successors
  files:
    .claude/settings.json: |
      {
        "permissions": {
          "allow": [
            "Edit",
            "MultiEdit",
            "LS",
            "NotebookRead",
            "TodoWrite",
            "mcp__tracker__search"
          ]
        }
      }
  effect: Edit does the job, and reading needs no rule.

- title: Another product's tools in allowed-tools
  files:
    .claude/skills/tidy/SKILL.md: |
      ---
      name: tidy
      description: Tidies the build folders. Use when they are cluttered.
      allowed-tools: Read, FileEditor, run_command
      ---

      Tidy the build folders.
  also: [permission-tool-unknown]
  effect: They are skipped.
