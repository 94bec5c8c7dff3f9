- title: Three dashes as punctuation
  files:
    .claude/skills/notes/SKILL.md: |
      ---
      description: Drafts release notes --- use before a release.
      ---
      Write the notes in the past tense.
  repair:
    .claude/skills/notes/SKILL.md:
      replace: notes ---
      with: notes;
  at: .claude/skills/notes/SKILL.md:2
  effect: The description ends at the dashes.
  probe:
    works: { sent: use before a release }

- title: Three dashes inside quotes
  files:
    .claude/agents/reviewer.md: |
      ---
      name: reviewer
      description: "Checks the --- fences"
      ---
      You review code and report problems.
  repair:
    .claude/agents/reviewer.md:
      replace: 'the --- '
      with: 'the '
  at: .claude/agents/reviewer.md:3
  effect: The agent is not loaded.

- title: Divider in a comment
  files:
    .claude/agents/reviewer.md: |
      ---
      name: reviewer
      description: Reviews a change. Use after code is written.
      # --- limits ---
      tools: Read
      ---
      You review code and report problems.
  repair:
    .claude/agents/reviewer.md:
      replace: --- limits ---
      with: limits
  at: .claude/agents/reviewer.md:4
  effect: The fields below are lost, so the agent gets every tool.

- title: Rule inside a block description
  files:
    .claude/agents/reviewer.md: |
      ---
      name: reviewer
      description: |
        Reviews a change.
        ---
        Use after code is written.
      tools: Read
      ---
      You review code and report problems.
  repair:
    .claude/agents/reviewer.md:
      replace: "  ---\n"
      with: ''
  at: .claude/agents/reviewer.md:5
  effect: The rest is lost.

- title: Indented closing fence
  files:
    .claude/agents/reviewer.md: |
      ---
      name: reviewer
      description: Reviews a change. Use after code is written.
        ---
      You review code and report problems.
  effect: It closes the frontmatter all the same.

- title: Closing fence of four dashes
  files:
    .claude/agents/reviewer.md: |
      ---
      name: reviewer
      description: Reviews a change. Use after code is written.
      ----
      You review code and report problems.
  effect: Its first three close the frontmatter.
