- title: Plugin skill names its own plugin agent without the plugin prefix
  root: plugin
  files:
    .claude-plugin/plugin.json: |
      {
        "name": "newsroom",
        "version": "1.0.0",
        "description": "Editorial helpers",
        "author": { "name": "Example Team" }
      }
    agents/fact-checker.md: |
      ---
      name: fact-checker
      description: Verifies claims against cited sources. Use on finished drafts.
      tools: Read
      ---

      You accept a claim only when a cited source states it.
    skills/check-facts/SKILL.md: |
      ---
      name: check-facts
      description: Checks the claims in a draft against its sources. Use before publishing an article.
      context: fork
      agent: fact-checker
      ---

      Check every claim in the draft and list the unsupported ones.
  repair:
    skills/check-facts/SKILL.md:
      replace: 'agent: fact-checker'
      with: 'agent: newsroom:fact-checker'
  at: skills/check-facts/SKILL.md:5
  effect: The bare name is not resolved and the skill silently runs in the general-purpose agent.
  probe:
    prompt: /newsroom:check-facts
    works: { sent: You accept a claim only }

- title: Built-in agent in lower case
  files:
    .claude/skills/notes/SKILL.md: |
      ---
      description: Drafts release notes. Use before a release.
      context: fork
      agent: explore
      ---
      Write the notes in the past tense.
  repair:
    .claude/skills/notes/SKILL.md:
      replace: explore
      with: Explore
  at: .claude/skills/notes/SKILL.md:4
  effect: The skill runs in the general-purpose agent.
  probe:
    prompt: /notes
    works: { notSent: '"name":"Write"' }

- title: Agent given by its file name
  files:
    .claude/agents/reviewer.md: |
      ---
      name: code-critic
      description: Reviews a change. Use after code is written.
      ---
      You review code and report problems.
    .claude/skills/notes/SKILL.md: |
      ---
      description: Drafts release notes. Use before a release.
      context: fork
      agent: reviewer
      ---
      Write the notes in the past tense.
  repair:
    .claude/skills/notes/SKILL.md:
      replace: reviewer
      with: code-critic
  at: .claude/skills/notes/SKILL.md:4
  effect: The skill runs in the general-purpose agent.

- title: Agent whose name differs from its file
  files:
    .claude/agents/code-review.md: |
      ---
      name: reviewer
      description: Reviews a change. Use after code is written.
      ---
      You review code and report problems.
    .claude/skills/notes/SKILL.md: |
      ---
      description: Drafts release notes. Use before a release.
      context: fork
      agent: reviewer
      ---
      Group the changes by area.
  effect: The name field counts.
  probe:
    prompt: /notes
    works: { sent: You review code }

- title: General-purpose agent in another spelling
  files:
    .claude/skills/notes/SKILL.md: |
      ---
      description: Drafts release notes. Use before a release.
      context: fork
      agent: General-Purpose
      ---
      Group the changes by area.
  effect: The fallback is the agent that was meant.
  probe:
    prompt: /notes
    works: { sent: Group the changes by area }
