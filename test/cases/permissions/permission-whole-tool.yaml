- title: Space before the parenthesis in allowed-tools
  files:
    .claude/skills/tidy/SKILL.md: |
      ---
      name: tidy
      description: Tidies the build folders. Use when they are cluttered.
      allowed-tools: Bash (mkdir *)
      ---

      Tidy the build folders.
  repair:
    .claude/skills/tidy/SKILL.md:
      replace: Bash (
      with: Bash(
  at: .claude/skills/tidy/SKILL.md:4
  effect: Every command is allowed.
  probe:
    prompt: /tidy
    args: [--permission-mode, default]
    turns:
      - tool: Bash
        input: { command: touch stray }
    works: { missing: stray }

- title: Rules divided by spaces
  files:
    .claude/skills/tidy/SKILL.md: |
      ---
      name: tidy
      description: Tidies the build folders. Use when they are cluttered.
      allowed-tools: Read Bash(git add *) Bash(git commit *)
      ---

      Tidy the build folders.
  effect: Each rule applies.
