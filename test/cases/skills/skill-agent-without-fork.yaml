- title: 'Agent without context: fork'
  files:
    .claude/agents/reviewer.md: |
      ---
      name: reviewer
      description: Reviews a change. Use after code is written.
      ---
      You review code and report problems.
    .claude/skills/notes/SKILL.md: |
      ---
      description: Drafts release notes. Use before a release.
      agent: reviewer
      ---
      Write the notes in the past tense.
  repair:
    .claude/skills/notes/SKILL.md:
      replace: 'agent: reviewer'
      with: "agent: reviewer\ncontext: fork"
  at: .claude/skills/notes/SKILL.md:3
  effect: The skill runs in the main conversation.
  probe:
    prompt: /notes
    works: { sent: You review code }

- title: Prompt file that another editor reads too
  files:
    .claude/commands/notes.md: |
      ---
      description: Drafts release notes. Use before a release.
      agent: agent
      ---
      Write the notes in the past tense.
  effect: The main conversation is meant.

- title: Command that starts the agent itself
  files:
    .claude/agents/reviewer.md: |
      ---
      name: reviewer
      description: Reviews a change. Use after code is written.
      ---
      You review code and report problems.
    .claude/commands/notes.md: |
      ---
      description: Drafts release notes. Use before a release.
      agent: reviewer
      ---
      Hand the draft to the reviewer agent.
  also: [skill-agent-without-fork]
  effect: The body does what the field would have done.

- title: Field that only labels a team
  files:
    .claude/skills/notes/SKILL.md: |
      ---
      description: Drafts release notes. Use before a release.
      agent: documentation
      ---
      Group the changes by area.
  also: [skill-agent-without-fork]
  effect: No agent has that name, so the skill may be meant to run inline.
  probe:
    prompt: /notes
    works: { sent: Group the changes by area }

- title: OpenCode's way to name an agent
  files:
    .claude/commands/scan.md: |
      ---
      description: Scans the code
      agent: Explore
      subtask: true
      ---

      Scan it.
  effect: The two fields are for the other tool, and the command runs inline here.
