- title: Key that is no setting
  files:
    .claude/settings.json: |
      {
        "maxTokens": 4096,
        "model": "sonnet"
      }
  repair:
    .claude/settings.json: |
      {
        "model": "sonnet"
      }
  at: .claude/settings.json:2
  effect: The key is passed over.

- title: Comment under a key
  files:
    .claude/settings.json: |
      {
        "//": "Shared by the whole team.",
        "model": "sonnet"
      }
  effect: The key is passed over, as meant.
