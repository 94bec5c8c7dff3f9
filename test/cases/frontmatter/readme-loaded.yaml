- title: README among a plugin's agents
  root: plugin
  files:
    .claude-plugin/plugin.json: |
      { "name": "kit", "version": "1.0.0", "description": "Team helpers" }
    agents/reviewer.md: |
      ---
      name: reviewer
      description: Reviews a change. Use after code is written.
      ---
      You review code and report problems.
    agents/README.md: |
      # Our agents
  repair:
    agents/README.md: null
  at: agents/README.md:1
  effect: It becomes an agent with every tool.

- title: README among the commands
  files:
    .claude/commands/README.md: |
      # Our commands
  repair:
    docs/commands.md:
      from: .claude/commands/README.md
  at: .claude/commands/README.md:1
  effect: It becomes the command /README.

- title: Command that writes a README
  files:
    .claude/commands/readme.md: |
      Write a README for this folder.
  effect: It is meant as /readme.

- title: "Reference text among a plugin's agents"
  root: plugin
  files:
    .claude-plugin/plugin.json: '{ "name": "kit" }'
    agents/reviewer.md: |
      ---
      name: reviewer
      description: Reviews a change. Use after code is written.
      ---
      You review code and report problems.
    agents/references/checklist.md: |
      # Checklist
  repair:
    references/checklist.md: { from: agents/references/checklist.md }
  at: agents/references/checklist.md:1
  effect: It becomes an agent with every tool.
