- title: Link to a skills folder in a checkout without symbolic links
  files:
    .claude/skills: ../shared/skills
    shared/skills/notes/SKILL.md: |
      ---
      description: Drafts release notes. Use when the user prepares a release.
      ---

      Group the changes by area.
  repair:
    .claude/skills: { link: ../shared/skills }
  at: .claude/skills:1
  effect: No skill loads.
  probe:
    works: { init: skills, has: notes }

- title: Placeholder file in an empty skills folder
  files:
    .claude/skills/.gitkeep: ''
  effect: It is passed over.

- title: File in the skills folder that names no folder
  files:
    .claude/skills/VERSION: |
      1.4.0
    .claude/skills/notes/SKILL.md: |
      ---
      description: Drafts release notes. Use before a release.
      ---
      Group the changes by area.
  effect: It was never a link.
  probe:
    works: { init: skills, has: notes }
