- title: Plugin skill with only a name
  root: plugin
  files:
    .claude-plugin/plugin.json: |
      { "name": "kit", "version": "1.0.0", "description": "Team helpers" }
    skills/notes/SKILL.md: |
      ---
      name: notes
      ---
      Write the notes in the past tense.
  repair:
    skills/notes/SKILL.md:
      replace: 'name: notes'
      with: "name: notes\ndescription: Drafts release notes. Use before a release."
  at: skills/notes/SKILL.md:1
  effect: The skill is not listed to the model.

- title: Plugin agent without frontmatter
  root: plugin
  files:
    .claude-plugin/plugin.json: |
      { "name": "kit", "version": "1.0.0", "description": "Team helpers" }
    agents/reviewer.md: |
      You review code and report problems.
  repair:
    agents/reviewer.md: |
      ---
      name: reviewer
      description: Reviews a change. Use after code is written.
      ---
      You review code and report problems.
  at: agents/reviewer.md:1
  effect: The agent has a placeholder description.

- title: Project command with no frontmatter
  files:
    .claude/commands/git/tidy.md: |
      List the local branches that are already merged.
  effect: The command loads and its first line serves as the description.
  probe:
    prompt: /git:tidy
    works:
      - { init: slash_commands, has: git:tidy }
      - { sent: command-name>/git:tidy }

- title: Plugin skill without a name field
  root: plugin
  files:
    .claude-plugin/plugin.json: |
      {
        "name": "charts",
        "version": "1.0.0",
        "description": "Chart helpers",
        "author": { "name": "Example Team" }
      }
    skills/pick-chart/SKILL.md: |
      ---
      description: Chooses a chart type for a data set. Use when the user wants to visualise numbers.
      ---

      Ask what the reader should compare, then pick the simplest chart.
  effect: The folder name is used.
  probe:
    works:
      - { init: skills, has: charts:pick-chart }
      - { sent: Chooses a chart type }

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

- title: Plugin skill with only when_to_use
  root: plugin
  files:
    .claude-plugin/plugin.json: |
      { "name": "kit", "version": "1.0.0", "description": "Team helpers" }
    skills/notes/SKILL.md: |
      ---
      when_to_use: Before a release.
      ---
      Write the notes in the past tense.
  effect: That is enough to list it.

- title: Skill that is written to be typed
  files:
    .claude/skills/lint/SKILL.md: |
      # /lint

      Run the linter.
  also: [description-missing]
  effect: Typing its name runs it.
