- title: Managed-only key in a project
  files:
    .claude/settings.json: |
      {
        "allowManagedHooksOnly": true,
        "model": "sonnet"
      }
  repair:
    .claude/settings.json: |
      {
        "model": "sonnet"
      }
  at: .claude/settings.json:2
  effect: The key is ignored.

- title: User-only key in user settings
  root: user
  files:
    settings.json: |
      {
        "autoMode": { "classifyAllShell": true },
        "skipDangerousModePermissionPrompt": true
      }
  effect: Both apply.
