- title: Skill given by its path
  files:
    .claude/skills/notes/SKILL.md: |
      ---
      description: Drafts release notes. Use before a release.
      ---
      Write the notes in the past tense.
    .claude/agents/reviewer.md: |
      ---
      name: reviewer
      description: Reviews a change. Use after code is written.
      skills: .claude/skills/notes/SKILL.md
      ---
      You review code and report problems.
  repair:
    .claude/agents/reviewer.md:
      replace: .claude/skills/notes/SKILL.md
      with: notes
  at: .claude/agents/reviewer.md:4
  effect: The entry is skipped.

- title: skills lists a name that no skill has
  files:
    .claude/skills/api-conventions/SKILL.md: |
      ---
      name: api-conventions
      description: Conventions for HTTP endpoints. Use when designing a route.
      ---

      Paginate every list with a cursor.
    .claude/agents/endpoint-builder.md: |
      ---
      name: endpoint-builder
      description: Builds HTTP endpoints. Use when a new route is needed.
      skills:
        - api-convention
      ---

      You build endpoints that follow the preloaded conventions.
  repair:
    .claude/agents/endpoint-builder.md:
      replace: '- api-convention'
      with: '- api-conventions'
  at: .claude/agents/endpoint-builder.md:5
  effect: The entry is skipped and the agent starts without the skill.
  probe:
    turns:
      - tool: Agent
        input:
          {
            description: Delegate the task,
            prompt: Start now.,
            subagent_type: endpoint-builder,
            run_in_background: false,
          }
    works: { sent: Paginate every list with a cursor }

- title: Skill given by its second name
  files:
    .claude/skills/notes/SKILL.md: |
      ---
      description: Drafts release notes. Use before a release.
      name: release-notes
      ---
      Write the notes in the past tense.
    .claude/agents/reviewer.md: |
      ---
      name: reviewer
      description: Reviews a change. Use after code is written.
      skills: release-notes
      ---
      You review code and report problems.
  effect: It is preloaded.

- title: Plugin's skill with and without its prefix
  root: plugin
  files:
    .claude-plugin/plugin.json: |
      { "name": "kit", "version": "1.0.0", "description": "Team helpers" }
    skills/notes/SKILL.md: |
      ---
      description: Drafts release notes. Use before a release.
      ---
      Write the notes in the past tense.
    agents/reviewer.md: |
      ---
      name: reviewer
      description: Reviews a change. Use after code is written.
      skills: [notes, "kit:notes"]
      ---
      You review code and report problems.
  effect: Both resolve.

- title: Skill given as a slash command
  files:
    .claude/skills/notes/SKILL.md: |
      ---
      description: Drafts release notes. Use before a release.
      ---
      Group the changes by area.
    .claude/agents/reviewer.md: |
      ---
      name: reviewer
      description: Reviews a change. Use after code is written.
      skills: [/notes]
      ---
      You review code and report problems.
  repair:
    .claude/agents/reviewer.md: { replace: /notes, with: notes }
  at: .claude/agents/reviewer.md:4
  effect: Nothing is preloaded.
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
