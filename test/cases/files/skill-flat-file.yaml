- title: Skill written as a single file directly in the skills folder
  files:
    .claude/skills/api-style.md: |
      ---
      name: api-style
      description: House style for HTTP endpoints. Use when adding or changing a route.
      ---

      Use plural nouns in paths and return errors as a code and a message.
  repair:
    .claude/skills/api-style/SKILL.md:
      from: .claude/skills/api-style.md
  at: .claude/skills/api-style.md:1
  effect: The file is ignored and no skill appears.
  probe:
    works: { init: skills, has: api-style }

- title: A README and shared notes in the skills folder
  files:
    .claude/skills/README.md: One folder for each skill.
    .claude/skills/house-style.md: Write in the past tense.
    .claude/skills/notes/SKILL.md: |
      ---
      description: Drafts release notes. Use when the user prepares a release.
      ---

      Follow [the house style](../house-style.md).
  effect: The skill loads, and reads the notes when it needs them.

- title: Flat file left behind when the skill got its folder
  files:
    .claude/skills/notes.md: |
      ---
      description: Drafts release notes. Use before a release.
      ---
      Group the changes by area.
    .claude/skills/notes/SKILL.md: |
      ---
      description: Drafts release notes. Use before a release.
      ---
      Group the changes by area.
  effect: The skill loads from its folder.
  probe:
    works: { init: skills, has: notes }
