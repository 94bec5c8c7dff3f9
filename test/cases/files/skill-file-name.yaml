- title: Plugin skill file named Skill.md
  root: plugin
  files:
    .claude-plugin/plugin.json: |
      {
        "name": "db-kit",
        "version": "1.0.0",
        "description": "Database helpers",
        "author": { "name": "Example Team" }
      }
    skills/index-advice/Skill.md: |
      ---
      name: index-advice
      description: Suggests database indexes for a slow query. Use when the user pastes a query plan.
      ---

      Find the sequential scans in the plan and propose the smallest index that removes each.
  repair:
    skills/index-advice/SKILL.md:
      from: skills/index-advice/Skill.md
  at: skills/index-advice/Skill.md:1
  effect: On a case-sensitive file system the skill is not found.
  probe:
    works: { init: skills, has: db-kit:index-advice }

- title: Skill file named after its folder
  files:
    .claude/skills/notes/notes.md: &skill |
      ---
      description: Drafts release notes. Use when the user prepares a release.
      ---

      Group the changes by area.
  repair:
    .claude/skills/notes/SKILL.md: { from: .claude/skills/notes/notes.md }
  at: .claude/skills/notes/notes.md:1
  effect: The skill is not found.
  probe:
    works: { init: skills, has: notes }

- title: Lower-case skill.md in a bare folder of skills
  files:
    notes/skill.md: *skill
  repair:
    notes/SKILL.md: { from: notes/skill.md }
  at: notes/skill.md:1
  effect: Once installed, the skill is not found on Linux.

- title: A page about skills in the docs
  files:
    docs/skill.md: A skill is a folder with instructions.
  effect: It is no skill.

- title: Described fragment in a shared folder
  files:
    .claude/skills/shared/tone.md: |
      ---
      description: The tone of all our texts
      ---
      Write in the past tense.
    .claude/skills/notes/SKILL.md: |
      ---
      description: Drafts release notes. Use before a release.
      ---
      Group the changes by area.
  effect: The folder is supporting material.
  probe:
    works: { init: skills, has: notes }

- title: Only described file of a folder, under another name
  files:
    .claude/skills/notes/guide.md: |
      ---
      description: Drafts release notes. Use before a release.
      ---
      Group the changes by area.
  repair:
    .claude/skills/notes/SKILL.md: { from: .claude/skills/notes/guide.md }
  at: .claude/skills/notes/guide.md:1
  effect: The skill is not found.
  probe:
    works: { init: skills, has: notes }

- title: Lower-case files that CLAUDE.md has Claude read
  files:
    CLAUDE.md: |
      Before a release, read `.claude/skills/notes/skill.md`.
    .claude/skills/notes/skill.md: |
      ---
      description: Writes notes. Use when asked.
      ---

      Write.
  also: [skill-file-name]
  effect: Claude opens the file by its path.
