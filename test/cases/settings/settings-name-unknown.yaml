- title: Output style that does not exist
  files:
    .claude/settings.json: |
      {
        "outputStyle": "Explanatary"
      }
  repair:
    .claude/settings.json:
      replace: Explanatary
      with: Explanatory
  at: .claude/settings.json:2
  effect: The default style is used.

- title: A plugin's style and a built-in agent
  files:
    .claude/settings.json: |
      {
        "outputStyle": "kit:terse",
        "agent": "Plan"
      }
  effect: Both resolve.
