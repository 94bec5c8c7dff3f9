- title: Configuration in claude/ without the dot
  files:
    claude/agents/scout.md: |
      ---
      name: scout
      description: Finds where a feature lives. Use for questions about the code.
      ---

      Report file names with line numbers.
  repair:
    .claude/agents/scout.md: { from: claude/agents/scout.md }
  at: claude:1
  effect: The folder is never read.
  probe:
    works: { init: agents, has: scout }

- title: A .claude folder copied into .claude
  files:
    .claude/.claude/agents/scout.md: |
      ---
      name: scout
      description: Finds where a feature lives. Use for questions about the code.
      ---

      Report file names with line numbers.
  repair:
    .claude/agents/scout.md: { from: .claude/.claude/agents/scout.md }
  at: .claude/.claude:1
  effect: The inner folder is never read.

- title: Source code in a folder named claude
  files:
    claude/client.py: import json
  effect: It is no configuration.
