- title: An overview skill beside the skill folders of a plugin
  root: plugin
  files:
    .claude-plugin/plugin.json: '{ "name": "kit" }'
    skills/SKILL.md: &overview |
      ---
      description: Explains what the kit offers. Use when the user asks about it.
      ---

      List the skills of the kit.
    skills/notes/SKILL.md: |
      ---
      description: Drafts release notes. Use when the user prepares a release.
      ---

      Group the changes by area.
  repair:
    skills/overview/SKILL.md: { from: skills/SKILL.md }
  at: skills/SKILL.md:1
  effect: Only the overview loads.
  probe:
    works: { init: skills, has: 'kit:notes' }

- title: A plugin whose skills folder is its only skill
  root: plugin
  files:
    .claude-plugin/plugin.json: '{ "name": "kit" }'
    skills/SKILL.md: *overview
  effect: The skill loads.
  probe:
    works: { sent: Explains what the kit offers }

- title: "A README in a plugin's skills folder"
  root: plugin
  files:
    .claude-plugin/plugin.json: '{ "name": "kit" }'
    skills/README.md: |
      One folder for each skill.
    skills/notes/SKILL.md: |
      ---
      description: Drafts release notes. Use before a release.
      ---
      Group the changes by area.
  effect: Only SKILL.md hides the folders beside it.
  probe:
    works: { init: skills, has: 'kit:notes' }
