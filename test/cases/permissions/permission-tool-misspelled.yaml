- title: Tool name in lower case
  files:
    .claude/settings.json: |
      {
        "permissions": { "deny": ["bash(mkdir *)"] }
      }
  repair:
    .claude/settings.json:
      replace: '"bash(mkdir *)"'
      with: '"Bash(mkdir *)"'
  at: .claude/settings.json:2
  effect: The rule is skipped and the command runs.
  probe:
    args: [--allowedTools, Bash]
    turns:
      - tool: Bash
        input: { command: mkdir out }
    works: { missing: out }

- title: Lower-case tool in allowed-tools
  files:
    .claude/skills/tidy/SKILL.md: |
      ---
      name: tidy
      description: Tidies the build folders. Use when they are cluttered.
      allowed-tools: Read, bash
      ---

      Tidy the build folders.
  repair:
    .claude/skills/tidy/SKILL.md:
      replace: bash
      with: Bash
  at: .claude/skills/tidy/SKILL.md:4
  effect: Nothing is granted.
  probe:
    prompt: /tidy
    args: [--permission-mode, default]
    turns:
      - tool: Bash
        input: { command: mkdir out }
    works: { exists: out }

- title: Typos and other separators
  files:
    .claude/settings.json: |
      {
        "permissions": {
          "deny": [
            "Webfetch",
            "web_search",
            "Notebook Edit",
            "Reed(./.env)"
          ]
        }
      }
  repair:
    .claude/settings.json: |
      {
        "permissions": { "deny": ["WebFetch"] }
      }
  at:
    - .claude/settings.json:4
    - .claude/settings.json:5
    - .claude/settings.json:6
    - .claude/settings.json:7
  effect: No tool has these names.

- title: Misspelled entry beside the working one
  files:
    .claude/settings.json: |
      {
        "permissions": { "deny": ["bash(curl *)", "Bash(curl:*)"] }
      }
  effect: The second rule does the job.

- title: Lower-case names of tools that never ask
  files:
    .claude/skills/tidy/SKILL.md: |
      ---
      name: tidy
      description: Tidies the build folders. Use when they are cluttered.
      allowed-tools: read, grep, glob
      ---

      Tidy the build folders.
  effect: These tools need no approval.

- title: Name of a shell, which may be meant as a program
  files:
    .claude/settings.json: |
      {
        "permissions": { "deny": ["bash"] }
      }
  repair:
    .claude/settings.json:
      replace: '"bash"'
      with: '"Bash(bash *)"'
  at: .claude/settings.json:2
  effect: Nothing is denied.
