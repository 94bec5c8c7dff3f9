- title: Agent that is only a prompt
  files:
    .claude/agents/reviewer.md: |
      You review code and report problems.
  repair:
    .claude/agents/reviewer.md: |
      ---
      name: reviewer
      description: Reviews a change. Use after code is written.
      ---
      You review code and report problems.
  at: .claude/agents/reviewer.md:1
  effect: The agent is not loaded.

- title: A README kept in the agents folder
  files:
    .claude/agents/README.md: |
      # Our agents

      One file for each agent. Ask the platform team before adding another.
    .claude/agents/test-triager.md: |
      ---
      name: test-triager
      description: Sorts failing tests into flaky and real failures. Use after a red test run.
      tools: Read, Grep, Glob
      ---

      You read test output and group the failures by cause.
  effect: The README is passed over and the agent loads.
  probe:
    works: { init: agents, has: test-triager }

- title: Reference text in a subfolder
  files:
    .claude/agents/reference/checklist.md: |
      # Checklist
  effect: It is passed over, as meant.

- title: Prompt that a command reads by its path
  files:
    .claude/agents/reviewer.md: |
      You review code and report problems.
    .claude/commands/notes.md: |
      ---
      description: Drafts release notes. Use before a release.
      ---
      Give .claude/agents/reviewer.md to a subagent as its prompt.
  also: [agent-frontmatter-missing]
  effect: It works without being an agent.

- title: An agent's notes beside it
  files:
    .claude/agents/scout.md: |
      ---
      name: scout
      description: Finds code. Use for questions.
      ---

      Find it.
    .claude/agents/scout.notes.md: |
      The parser is in src/parse.
  also: [agent-frontmatter-missing]
  effect: They were never meant as an agent.
