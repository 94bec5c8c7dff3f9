- title: The model is set twice
  files:
    .claude/settings.json: |
      {
        "model": "haiku",
        "cleanupPeriodDays": 14,
        "model": "sonnet"
      }
  repair:
    .claude/settings.json: |
      { "model": "haiku", "cleanupPeriodDays": 14 }
  at: .claude/settings.json:2
  effect: The later value wins.
  probe:
    works: { sent: '"model":"claude-haiku' }

- title: Keys that stand for comments
  files:
    .claude/settings.json: |
      { "//": "Shared by the team.", "//": "Ask before editing.", "model": "sonnet" }
  effect: They are ignored, as their author meant.
