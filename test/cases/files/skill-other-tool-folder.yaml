- title: Skills kept only in .agents/skills
  files:
    .agents/skills/notes/SKILL.md: |
      ---
      description: Drafts release notes. Use when the user prepares a release.
      ---

      Group the changes by area.
  repair:
    .claude/skills: { link: ../.agents/skills }
  at: .agents/skills:1
  effect: No skill loads.
  probe:
    works: { init: skills, has: notes }

- title: Shared skills that CLAUDE.md points to
  files:
    CLAUDE.md: |
      Before a release, read .agents/skills/notes/SKILL.md.
    .agents/skills/notes/SKILL.md: |
      ---
      description: Drafts release notes. Use before a release.
      ---
      Group the changes by area.
  effect: Claude reads the file by its path.

- title: Links that each developer makes
  files:
    .gitignore: |
      .claude/skills
    CLAUDE.md: |
      # Shop
    .agents/skills/notes/SKILL.md: |
      ---
      description: Drafts release notes. Use before a release.
      ---
      Group the changes by area.
  effect: The links are not committed.
