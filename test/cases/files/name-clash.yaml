- title: Two agent files declare the same name
  files:
    .claude/agents/frontend/reviewer.md: |
      ---
      name: reviewer
      description: Reviews interface code for usability. Use after frontend changes.
      ---

      You review components and styles.
    .claude/agents/backend/reviewer.md: |
      ---
      name: reviewer
      description: Reviews server code for correctness. Use after backend changes.
      ---

      You review handlers and queries.
  repair:
    .claude/agents/backend/reviewer.md: null
    .claude/agents/backend/backend-reviewer.md: |
      ---
      name: backend-reviewer
      description: Reviews server code for correctness. Use after backend changes.
      ---

      You review handlers and queries.
  at: .claude/agents/frontend/reviewer.md:2
  effect: Only one of the two agents is loaded.
  probe:
    works:
      - { sent: Reviews interface code for usability }
      - { sent: Reviews server code for correctness }

- title: Command with the name of a skill that users cannot invoke
  files:
    .claude/commands/schema-tour.md: |
      ---
      description: Walk through the database schema table by table
      ---

      Give a guided tour of the schema, starting from the accounts table.
    .claude/skills/schema-tour/SKILL.md: |
      ---
      name: schema-tour
      description: Background facts about the database schema. Use when a task touches tables or migrations.
      user-invocable: false
      ---

      Every table has a soft-delete column.
  repair:
    .claude/skills/schema-tour/SKILL.md: null
    .claude/skills/schema-facts/SKILL.md: |
      ---
      name: schema-facts
      description: Background facts about the database schema. Use when a task touches tables or migrations.
      user-invocable: false
      ---

      Every table has a soft-delete column.
  at: .claude/commands/schema-tour.md:1
  effect: The skill takes the name and refuses to be typed, so the command can never run.
  probe:
    prompt: /schema-tour
    works: { sent: starting from the accounts table }

- title: Skill name that differs from its folder
  files:
    .claude/skills/pdf/SKILL.md: |
      ---
      name: pdf-forms
      description: Fills in PDF forms. Use when the user supplies a form and its data.
      ---

      List the fields of the form before filling any.
  effect: The skill loads and answers to both names.
  probe:
    prompt: /pdf-forms
    works:
      - { init: skills, has: pdf }
      - { sent: List the fields of the form }

- title: Plugin command with the name of a skill
  root: plugin
  files:
    .claude-plugin/plugin.json: '{ "name": "kit" }'
    commands/notes.md: |
      ---
      description: Start on the notes
      ---

      Use the notes skill.
    skills/notes/SKILL.md: |
      ---
      description: Drafts release notes. Use when the user prepares a release.
      ---

      Group the changes by area.
  repair:
    commands/start-notes.md: { from: commands/notes.md }
  at: skills/notes/SKILL.md:1
  effect: The command takes the name, so the skill's text can never be reached.
  probe:
    turns: [{ tool: Skill, input: { skill: 'kit:notes' } }]
    works: { sent: Group the changes by area }

- title: Plugin agents with one name in two subfolders
  root: plugin
  files:
    .claude-plugin/plugin.json: '{ "name": "kit" }'
    agents/api/scout.md: |
      ---
      name: scout
      description: Finds where a feature lives. Use for questions about the code.
      ---

      Report file names with line numbers.
    agents/web/scout.md: |
      ---
      name: scout
      description: Finds where a page is rendered. Use for questions about the site.
      ---

      Report templates with line numbers.
  effect: In a plugin the subfolder is part of the name, so both load.
  probe:
    works:
      - { init: agents, has: 'kit:api:scout' }
      - { init: agents, has: 'kit:web:scout' }

- title: Command that only hands over to the skill of its name
  files:
    .claude/commands/notes.md: |
      ---
      description: Start on the notes
      ---

      Use the `notes` skill for $ARGUMENTS.
    .claude/skills/notes/SKILL.md: |
      ---
      description: Drafts release notes. Use when the user prepares a release.
      ---

      Group the changes by area.
  effect: Typing the name runs the skill, which is all that the command asks for.

- title: Command that forwards to the skill in other words
  files:
    .claude/commands/notes.md: |
      ---
      description: Start on the notes
      ---
      Collect the version and the previous tag from $ARGUMENTS.

      Then call Skill(notes) with both.
    .claude/skills/notes/SKILL.md: |
      ---
      description: Drafts release notes. Use before a release.
      ---
      Group the changes by area.
  effect: Typing the name runs the skill.
  probe:
    prompt: /notes
    works: { sent: Group the changes by area }

- title: Command left behind when its text moved to a skill
  files:
    .claude/commands/notes.md: |
      ---
      description: Start on the notes
      ---
      Group the changes by area.
    .claude/skills/notes/SKILL.md: |
      ---
      description: Drafts release notes. Use before a release.
      ---
      Group the changes by area.
  effect: The skill says the same.
  probe:
    prompt: /notes
    works: { sent: Group the changes by area }

- title: Command with its own text under the name of a skill
  files:
    .claude/commands/notes.md: |
      ---
      description: Start on the notes
      ---
      List the contributors by name.
    .claude/skills/notes/SKILL.md: |
      ---
      description: Drafts release notes. Use before a release.
      ---
      Group the changes by area.
  repair:
    .claude/commands/credits.md: { from: .claude/commands/notes.md }
  at: .claude/commands/notes.md:1
  effect: The skill runs in its place.
  probe:
    works: { sent: Start on the notes }

- title: Plugin command with the same text as the skill
  root: plugin
  files:
    .claude-plugin/plugin.json: '{ "name": "kit" }'
    commands/notes.md: |
      ---
      description: Start on the notes
      ---
      Group the changes by area.
    skills/notes/SKILL.md: |
      ---
      description: Drafts release notes. Use before a release.
      ---
      Group the changes by area.
  effect: The command answers to the name and says the same.
  probe:
    prompt: '/kit:notes'
    works: { sent: Group the changes by area }

- title: Plugin command for the user that forwards to the skill
  root: plugin
  files:
    .claude-plugin/plugin.json: '{ "name": "kit" }'
    commands/notes.md: |
      ---
      description: Start on the notes
      disable-model-invocation: true
      ---
      Use the notes skill.
    skills/notes/SKILL.md: |
      ---
      description: Drafts release notes. Use before a release.
      ---
      Group the changes by area.
  effect: Claude cannot invoke the command, so it gets the skill.
  probe:
    turns: [{ tool: Skill, input: { skill: 'kit:notes' } }]
    works: { sent: Group the changes by area }

- title: "Plugin command that reads the skill's file"
  root: plugin
  files:
    .claude-plugin/plugin.json: '{ "name": "kit" }'
    commands/notes.md: |
      ---
      description: Start on the notes
      ---
      Follow ${CLAUDE_PLUGIN_ROOT}/skills/notes/SKILL.md.
    skills/notes/SKILL.md: |
      ---
      description: Drafts release notes. Use before a release.
      ---
      Group the changes by area.
  effect: "The skill's text is reached by its path."

- title: Older copy of an agent kept beside it
  files:
    .claude/agents/reviewer.md: |
      ---
      name: reviewer
      description: Reviews a change. Use after code is written.
      ---
      You review code and report problems.
    .claude/agents/reviewer-v1.md: |
      ---
      name: reviewer
      description: Reviews a change. Use after code is written.
      ---
      You review code.
  also: [name-clash]
  effect: The agent works, but either of the two may be the one that loads.
  probe:
    works: { init: agents, has: reviewer }

- title: Skill folders that the manifest lists as commands
  root: plugin
  files:
    .claude-plugin/plugin.json: |
      { "name": "kit", "commands": ["./flows/notes/", "./flows/tags/"] }
    flows/notes/SKILL.md: |
      ---
      description: Writes notes. Use when asked.
      ---

      Write.
    flows/tags/SKILL.md: |
      ---
      description: Adds tags. Use when asked.
      ---

      Tag.
  effect: Each is a command with the name of its folder.
  probe:
    works:
      - { init: slash_commands, has: 'kit:notes' }
      - { init: slash_commands, has: 'kit:tags' }
