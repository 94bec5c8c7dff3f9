- title: Quotes in the body and none in the rule
  files:
    .claude/skills/stamp/SKILL.md: |
      ---
      description: Stamps a release. Use when the user tags a version.
      allowed-tools: Bash(sh ${CLAUDE_SKILL_DIR}/stamp.sh *)
      ---

      Run `sh "${CLAUDE_SKILL_DIR}/stamp.sh" v2`.
    .claude/skills/stamp/stamp.sh: touch stamped
  repair:
    .claude/skills/stamp/SKILL.md:
      replace: Bash(sh ${CLAUDE_SKILL_DIR}/stamp.sh *)
      with: Bash(sh "${CLAUDE_SKILL_DIR}/stamp.sh" *)
  at: .claude/skills/stamp/SKILL.md:6
  effect: The rule does not match, so the call needs approval.
  probe:
    prompt: /stamp
    args: [--permission-mode, default]
    turns:
      - tool: Bash
        input: { command: 'sh "{{project}}/.claude/skills/stamp/stamp.sh" v2' }
    works: { exists: stamped }

- title: Another interpreter in a shell fence
  files:
    .claude/commands/stamp.md: |
      ---
      description: Stamp a release
      allowed-tools: Bash(python tools/stamp.py:*)
      ---

      ```bash
      python3 tools/stamp.py --tag <tag>
      ```
    tools/stamp.py: print("stamped")
  repair:
    .claude/commands/stamp.md: { replace: 'Bash(python ', with: 'Bash(python3 ' }
  at: .claude/commands/stamp.md:7
  effect: The rule does not match, so the call needs approval.

- title: A matching call, a mention, and a script that is left to ask
  files:
    .claude/commands/stamp.md: |
      ---
      description: Stamp a release
      allowed-tools: Bash(sh tools/stamp.sh *)
      ---

      Read `tools/stamp.sh` with `cat tools/stamp.sh`, then run `sh tools/stamp.sh "v 2"`.
      Publish with `sh tools/publish.sh v2`.
    tools/stamp.sh: touch stamped
    tools/publish.sh: touch published
  effect: The granted script runs without asking.
