- title: Prompts switched off in local settings
  files:
    .claude/settings.local.json: |
      {
        "permissions": { "defaultMode": "bypassPermissions" }
      }
  repair:
    .claude/settings.local.json:
      replace: bypassPermissions
      with: acceptEdits
  at: .claude/settings.local.json:2
  effect: The mode is ignored, so the write needs approval.
  probe:
    turns:
      - tool: Write
        input: { file_path: '{{project}}/notes.txt', content: x }
    works: { exists: notes.txt }

- title: Auto mode in user settings
  root: user
  files:
    settings.json: |
      {
        "permissions": { "defaultMode": "auto" }
      }
  effect: The user may choose it.

- title: Auto mode in project settings
  files:
    .claude/settings.json: |
      {
        "permissions": { "defaultMode": "auto" }
      }
  also: [settings-mode-scope]
  effect: It is ignored, but interactive sessions start in that mode anyway.
