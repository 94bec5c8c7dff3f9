- title: CLAUDE.md in a plugin
  root: plugin
  files:
    .claude-plugin/plugin.json: |
      { "name": "testing" }
    CLAUDE.md: |
      Freeze the clock in every test.
  repair:
    CLAUDE.md: null
    skills/clock/SKILL.md: |
      ---
      description: Freeze the clock in every test. Use when writing tests.
      ---

      Use the fake timers.
  at: CLAUDE.md:1
  effect: The file is not loaded.
  probe:
    works: { sent: Freeze the clock }

- title: Rules in a plugin
  root: plugin
  files:
    .claude-plugin/plugin.json: |
      { "name": "testing" }
    rules/tests.md: |
      Freeze the clock in every test.
  repair:
    rules/tests.md: null
    skills/clock/SKILL.md: |
      ---
      description: Freeze the clock in every test. Use when writing tests.
      ---

      Use the fake timers.
  at: rules/tests.md:1
  effect: The file is not loaded.

- title: Repository that is a plugin, with a guide for its contributors
  files:
    .claude-plugin/plugin.json: |
      { "name": "testing" }
    CLAUDE.md: |
      Freeze the clock in every test.
  effect: It loads for those who work on the plugin.

- title: Rules that a skill reads
  root: plugin
  files:
    .claude-plugin/plugin.json: |
      { "name": "testing" }
    rules/tests.md: |
      Freeze the clock in every test.
    skills/clock/SKILL.md: |
      ---
      description: Freeze the clock in every test. Use when writing tests.
      ---

      Use the fake timers.
      Read ${CLAUDE_PLUGIN_ROOT}/rules/tests.md first.
  effect: Claude reads them when the skill says so.

- title: Guide for one folder of a repository of plugins
  files:
    plugins/testing/.claude-plugin/plugin.json: |
      { "name": "testing" }
    plugins/testing/CLAUDE.md: |
      Raise the version with each change.
  also: [memory-in-plugin]
  effect: It loads for those who work in that folder.
