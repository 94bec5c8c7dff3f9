- title: Local settings in git
  files:
    .claude/settings.local.json:
      tracked: true
      text: |
        {
          "permissions": {
            "allow": [
              "Bash(npm test)"
            ]
          }
        }
  repair:
    .claude/settings.local.json: { tracked: false }
  at: .claude/settings.local.json:1
  effect: One person's approvals hold for everyone who clones.

- title: Ignored after it was added
  files:
    .gitignore: |
      .claude/settings.local.json
    .claude/settings.local.json:
      tracked: true
      text: |
        {}
  repair:
    .claude/settings.local.json: { tracked: false }
  at: .claude/settings.local.json:1
  effect: Git goes on tracking it.

- title: Only the project's file is tracked
  files:
    .claude/settings.json:
      tracked: true
      text: |
        {}
    .claude/settings.local.json: |
      {}
  effect: The local file stays on this machine.

- title: Tracked file without approvals
  files:
    .claude/settings.local.json:
      tracked: true
      text: |
        {
          "outputStyle": "Explanatory"
        }
  also: [settings-local-committed]
  effect: It grants nothing to those who clone.
