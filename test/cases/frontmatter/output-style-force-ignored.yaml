- title: Project style that forces itself
  files:
    .claude/output-styles/terse.md: |
      ---
      name: Terse
      force-for-plugin: true
      ---
      Be brief.
  repair:
    .claude/output-styles/terse.md:
      replace: "force-for-plugin: true\n"
      with: ''
  at: .claude/output-styles/terse.md:3
  effect: The style is not applied.
