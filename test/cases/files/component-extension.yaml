- title: Command saved as a text file
  files:
    .claude/commands/standup.txt: |
      Summarise the commits of the last day.
  repair:
    .claude/commands/standup.md: { from: .claude/commands/standup.txt }
  at: .claude/commands/standup.txt:1
  effect: No command is made from it.
  probe:
    works: { init: slash_commands, has: standup }

- title: Agent defined in YAML
  files:
    .claude/agents/scout.yaml: |
      name: scout
      description: Finds where a feature lives. Use for questions about the code.
      prompt: Report file names with line numbers.
  repair:
    .claude/agents/scout.yaml: null
    .claude/agents/scout.md: &scout |
      ---
      name: scout
      description: Finds where a feature lives. Use for questions about the code.
      ---

      Report file names with line numbers.
  at: .claude/agents/scout.yaml:1
  effect: No agent is made from it.
  probe:
    works: { init: agents, has: scout }

- title: Project agent with the extension in capitals
  files:
    .claude/agents/scout.MD: *scout
  repair:
    .claude/agents/scout.md: { from: .claude/agents/scout.MD }
  at: .claude/agents/scout.MD:1
  effect: No agent is made from it.
  probe:
    works: { init: agents, has: scout }

- title: Plugin agent with the extension in capitals
  root: plugin
  files:
    .claude-plugin/plugin.json: '{ "name": "kit" }'
    agents/scout.MD: *scout
  effect: In a plugin it loads.
  probe:
    works: { init: agents, has: 'kit:scout' }

- title: Scripts and data beside a command
  files:
    .claude/commands/report.md: Summarise the open tickets.
    .claude/commands/collect.sh: echo done
    .claude/commands/requirements.txt: requests==2.32.0
    .claude/commands/labels.json: '{ "bug": "red" }'
  effect: They are supporting files.

- title: Commands for another tool in the same plugin
  root: plugin
  files:
    .claude-plugin/plugin.json: '{ "name": "kit" }'
    gemini-extension.json: '{ "name": "kit" }'
    commands/standup.toml: |
      description = "Write a stand-up note"
      prompt = "Summarise the commits of the last day."
  effect: They are not meant for Claude Code.

- title: A Markdown agent under the extension .yml
  files:
    .claude/agents/scout.yml: *scout
  repair:
    .claude/agents/scout.md: { from: .claude/agents/scout.yml }
  at: .claude/agents/scout.yml:1
  effect: No agent is made from it.

- title: JSON definitions for another runner, kept beside the agents
  files:
    .claude/agents/scout.md: |
      ---
      name: scout
      description: Finds the code behind a feature. Use before planning a change.
      ---

      You search the repository.
    .claude/agents/scout.json: '{ "description": "Finds code", "prompt": "You search." }'
    .claude/agents/nightly.json: '{ "description": "Runs at night", "prompt": "You tidy up." }'
  effect: The Markdown agent loads, and the JSON files are left to the program that reads them.
