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
