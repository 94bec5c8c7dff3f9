- title: Skill in a folder named synced
  files:
    .claude/skills/synced/SKILL.md: |
      ---
      description: Drafts release notes. Use when the user prepares a release.
      ---

      Group the changes by area.
  repair:
    .claude/skills/notes/SKILL.md: { from: .claude/skills/synced/SKILL.md }
  at: .claude/skills/synced/SKILL.md:1
  effect: The folder is skipped.
  probe:
    works: { sent: Drafts release notes }

- title: Skill whose name only starts with synced
  files:
    .claude/skills/synced-notes/SKILL.md: |
      ---
      description: Drafts release notes. Use before a release.
      ---
      Group the changes by area.
  effect: It loads.
  probe:
    works: { init: skills, has: synced-notes }

- title: Plugin skill named synced
  root: plugin
  files:
    .claude-plugin/plugin.json: '{ "name": "kit" }'
    skills/synced/SKILL.md: |
      ---
      description: Drafts release notes. Use before a release.
      ---
      Group the changes by area.
  effect: The name is reserved only outside a plugin.
  probe:
    works: { init: skills, has: 'kit:synced' }
