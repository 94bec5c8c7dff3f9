- title: Preloaded skill with paths
  files:
    .claude/skills/notes/SKILL.md: |
      ---
      description: Drafts release notes. Use before a release.
      paths: docs/**
      ---
      Write the notes in the past tense.
    .claude/agents/reviewer.md: |
      ---
      name: reviewer
      description: Reviews a change. Use after code is written.
      skills: notes
      ---
      You review code and report problems.
  repair:
    .claude/skills/notes/SKILL.md:
      replace: "paths: docs/**\n"
      with: ''
  at: .claude/agents/reviewer.md:4
  effect: The agent starts without it.
  probe:
    turns:
      - tool: Agent
        input:
          { description: Review, prompt: Start., subagent_type: reviewer, run_in_background: false }
    works: { sent: in the past tense }
