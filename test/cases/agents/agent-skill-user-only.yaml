- title: Agent preloads a skill that forbids model invocation
  root: plugin
  files:
    .claude-plugin/plugin.json: |
      {
        "name": "migrate",
        "version": "1.0.0",
        "description": "Data migration helpers",
        "author": { "name": "Example Team" }
      }
    skills/migration-steps/SKILL.md: |
      ---
      name: migration-steps
      description: The steps of a safe data migration. Use when a table changes shape.
      disable-model-invocation: true
      ---

      Add the new column first and backfill it in batches.
    agents/migrator.md: |
      ---
      name: migrator
      description: Plans and writes data migrations. Use when the schema changes.
      skills: [migration-steps]
      ---

      You write migrations by following the preloaded steps.
  repair:
    skills/migration-steps/SKILL.md: |
      ---
      name: migration-steps
      description: The steps of a safe data migration. Use when a table changes shape.
      ---

      Add the new column first and backfill it in batches.
  at: agents/migrator.md:4
  effect: Such a skill cannot be preloaded, so the agent starts without it.
  probe:
    turns:
      - tool: Agent
        input:
          {
            description: Delegate the task,
            prompt: Start now.,
            subagent_type: migrate:migrator,
            run_in_background: false,
          }
    works: { sent: backfill it in batches }

- title: Skill hidden only from the user
  files:
    .claude/skills/notes/SKILL.md: |
      ---
      description: Drafts release notes. Use before a release.
      user-invocable: false
      ---
      Write the notes in the past tense.
    .claude/agents/reviewer.md: |
      ---
      name: reviewer
      description: Reviews a change. Use after code is written.
      skills: notes
      ---
      You review code and report problems.
  effect: It is preloaded.

- title: Skill that allows model invocation in so many words
  files:
    .claude/skills/notes/SKILL.md: |
      ---
      description: Drafts release notes. Use before a release.
      disable-model-invocation: false
      ---
      Group the changes by area.
    .claude/agents/reviewer.md: |
      ---
      name: reviewer
      description: Reviews a change. Use after code is written.
      skills: [notes]
      ---
      You review code and report problems.
  effect: It is preloaded.
  probe:
    turns:
      [
        {
          tool: Agent,
          input:
            {
              description: Review,
              prompt: 'Start.',
              subagent_type: reviewer,
              run_in_background: false,
            },
        },
      ]
    works: { sent: Group the changes by area }
