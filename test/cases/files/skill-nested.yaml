- title: Skill folder placed inside a category folder
  files:
    .claude/skills/frontend/contrast-check/SKILL.md: |
      ---
      name: contrast-check
      description: Checks colour pairs for readable contrast. Use when the user changes theme colours.
      ---

      Work out the contrast ratio of each text and background pair and list those that are too low.
  repair:
    .claude/skills/contrast-check/SKILL.md:
      from: .claude/skills/frontend/contrast-check/SKILL.md
  at: .claude/skills/frontend/contrast-check/SKILL.md:1
  effect: Only one folder level is searched, so the skill is not found.
  probe:
    works: { sent: Checks colour pairs for readable }

- title: Plugin skill in a category folder
  root: plugin
  files:
    .claude-plugin/plugin.json: '{ "name": "kit" }'
    skills/writing/notes/SKILL.md: &skill |
      ---
      description: Drafts release notes. Use when the user prepares a release.
      ---

      Group the changes by area.
  repair:
    .claude-plugin/plugin.json: '{ "name": "kit", "skills": ["./skills/writing"] }'
  at: skills/writing/notes/SKILL.md:1
  effect: The skill is not found until the manifest names its category.
  probe:
    works: { init: skills, has: 'kit:notes' }

- title: Skills set aside in an archive folder
  files:
    .claude/skills/_archive/notes/SKILL.md: *skill
    .claude/skills/deprecated/minutes/SKILL.md: *skill
  effect: They do not load, as their author meant.

- title: A collection whose skills are linked into place
  files:
    .claude/skills/collection/notes/SKILL.md: *skill
    .claude/skills/notes: { link: collection/notes }
  effect: The skill loads through the link.

- title: A SKILL.md among the references of a categorised skill
  root: plugin
  files:
    .claude-plugin/plugin.json: '{ "name": "kit", "skills": ["./skills/writing"] }'
    skills/writing/notes/SKILL.md: *skill
    skills/writing/notes/references/tone/SKILL.md: *skill
  effect: The outer skill loads, and the inner file is read when it is needed.

- title: Copy of a loaded skill in a category folder
  files:
    .claude/skills/writing/notes/SKILL.md: |
      ---
      description: Drafts release notes. Use before a release.
      ---
      Group the changes by area.
    .claude/skills/notes/SKILL.md: |
      ---
      description: Drafts release notes. Use before a release.
      ---
      Group the changes by area.
  effect: The skill loads from its own folder.
  probe:
    works: { init: skills, has: notes }

- title: Category that a plugin leaves out of its list
  root: plugin
  files:
    .claude-plugin/plugin.json: |
      { "name": "kit", "skills": ["./skills/writing"] }
    skills/writing/notes/SKILL.md: |
      ---
      description: Drafts release notes. Use before a release.
      ---
      Group the changes by area.
    skills/unfinished/minutes/SKILL.md: |
      ---
      description: Writes minutes. Use after a meeting.
      ---
      List the decisions.
  also: [skill-nested]
  effect: Only the listed category loads, which may be meant.

- title: Collection that an installer links into place
  files:
    commands/ship.md: |
      ---
      description: Ships it
      ---

      Ship.
    skills/git/notes/SKILL.md: |
      ---
      description: Writes release notes. Use when a release is due.
      ---

      Write them.
    agents/writer.md: |
      ---
      name: writer
      description: Writes release notes. Use when a release is due.
      skills: [notes]
      ---

      Write.
  effect: The repository is no plugin, so Claude Code never reads it in this layout.
