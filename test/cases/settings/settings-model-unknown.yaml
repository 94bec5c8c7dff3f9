- title: Model written as in prose
  files:
    .claude/settings.json: |
      {
        "model": "sonnet-4.5"
      }
  repair:
    .claude/settings.json:
      replace: sonnet-4.5
      with: sonnet
  at: .claude/settings.json:2
  effect: The text is sent as the id of the model.
  probe:
    works: { sent: '"model":"claude-sonnet' }

- title: Alias with the long context window
  files:
    .claude/settings.json: |
      {
        "model": "opus[1m]"
      }
  effect: The alias resolves.

- title: Model of a gateway
  files:
    .claude/settings.json: |
      {
        "model": "house-large",
        "env": { "ANTHROPIC_BASE_URL": "http://127.0.0.1:4000" }
      }
  effect: The gateway serves it.
