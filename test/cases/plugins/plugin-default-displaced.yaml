- title: Extra commands folder listed without the default one
  root: plugin
  files:
    .claude-plugin/plugin.json: |
      {
        "name": "team-kit",
        "version": "1.0.0",
        "description": "Commands for team routines.",
        "author": { "name": "Tools team" },
        "commands": ["./extras/"]
      }
    commands/standup.md: |
      ---
      description: Write a stand-up note from recent commits.
      ---

      Summarise the commits of the last day in three lines.
    extras/retro.md: |
      ---
      description: Draft questions for a retrospective.
      ---

      Suggest five questions about the last sprint.
  repair:
    .claude-plugin/plugin.json:
      replace: '"commands": ["./extras/"]'
      with: '"commands": ["./commands/", "./extras/"]'
  at: .claude-plugin/plugin.json:6
  effect: The listed folder replaces commands/, whose command is lost.
  probe:
    works: { init: slash_commands, has: team-kit:standup }

- title: Manifest lists one of the two agents in agents/
  root: plugin
  files:
    .claude-plugin/plugin.json: |
      {
        "name": "editors",
        "version": "1.0.0",
        "description": "Agents that review prose.",
        "author": { "name": "Tools team" },
        "agents": ["./agents/link-checker.md"]
      }
    agents/link-checker.md: |
      ---
      name: link-checker
      description: Finds broken relative links in Markdown. Use after pages are moved or renamed.
      ---

      Check each relative link and list those whose target is missing.
    agents/proofreader.md: |
      ---
      name: proofreader
      description: Finds spelling and grammar slips. Use before a page is published.
      ---

      List each slip with its line and a correction.
  repair:
    .claude-plugin/plugin.json:
      replace: '"agents": ["./agents/link-checker.md"]'
      with: '"agents": ["./agents/link-checker.md", "./agents/proofreader.md"]'
  at: .claude-plugin/plugin.json:6
  effect: The list replaces the folder scan, so the other agent is lost.
  probe:
    works: { init: agents, has: editors:proofreader }

- title: Empty list of commands
  root: plugin
  files:
    .claude-plugin/plugin.json: |
      {
        "name": "daily",
        "version": "1.0.0",
        "description": "Helps with daily reporting.",
        "commands": []
      }
    commands/standup.md: |
      ---
      description: Write a stand-up note from recent commits.
      ---

      Summarise the commits of the last day in three lines.
  repair:
    .claude-plugin/plugin.json:
      replace: '[]'
      with: '["./commands/"]'
  at: .claude-plugin/plugin.json:5
  effect: Nothing in commands/ loads.

- title: Extra skills folder listed without the default one
  root: plugin
  files:
    .claude-plugin/plugin.json: |
      {
        "name": "terms",
        "version": "1.0.0",
        "description": "Explains team vocabulary.",
        "author": { "name": "Tools team" },
        "skills": ["./extras/"]
      }
    skills/glossary/SKILL.md: |
      ---
      name: glossary
      description: Explains the terms this team uses. Use when the user asks what a project term means.
      ---

      Explain the term in two sentences and give one example.
    extras/acronyms/SKILL.md: |
      ---
      name: acronyms
      description: Spells out acronyms used in this repository. Use when the user asks what an acronym stands for.
      ---

      Give the full form and where it is used.
  effect: skills/ is still scanned, so both skills load.
  probe:
    works:
      - { init: skills, has: terms:glossary }
      - { init: skills, has: terms:acronyms }
