- title: Agent disallows one Bash pattern and loses the whole tool
  files:
    .claude/agents/packager.md: |
      ---
      name: packager
      description: Builds release folders. Use when packaging.
      tools: Read, Bash
      disallowedTools: Bash(git push *)
      ---

      Use Bash to assemble the release folder, and never push.
  repair:
    .claude/agents/packager.md: |
      ---
      name: packager
      description: Builds release folders. Use when packaging.
      tools: Read, Bash
      ---

      Use Bash to assemble the release folder, and never push.
  at: [.claude/agents/packager.md]
  effect: All of Bash is removed from the agent.
  probe:
    args: [--allowedTools, Bash, --permission-mode, default]
    turns:
      - tool: Agent
        input:
          {
            description: Hand over,
            prompt: Begin.,
            subagent_type: packager,
            run_in_background: false,
          }
      - tool: Bash
        input: { command: mkdir release }
    works: { exists: release }

- title: Agent spells disallowed-tools with a hyphen
  files:
    .claude/agents/auditor.md: |
      ---
      name: auditor
      description: Audits access checks. Use before a release.
      disallowed-tools:
        - Write
        - Edit
      ---

      You report gaps and change nothing.
  repair:
    .claude/agents/auditor.md:
      replace: 'disallowed-tools:'
      with: 'disallowedTools:'
  at: [.claude/agents/auditor.md]
  effect: The key is ignored and the auditor can write.
  probe:
    args: [--permission-mode, acceptEdits]
    turns:
      - tool: Agent
        input:
          {
            description: Hand over,
            prompt: Begin.,
            subagent_type: auditor,
            run_in_background: false,
          }
      - tool: Write
        input: { file_path: '{{project}}/fix.txt', content: "x\n" }
    works:
      - { sent: You report gaps }
      - { missing: fix.txt }

- title: Plugin agent carries its guard in its own frontmatter
  root: plugin
  files:
    .claude-plugin/plugin.json: |
      {
        "name": "review",
        "version": "0.3.0",
        "description": "Team helpers for review work.",
        "author": { "name": "Platform team" }
      }
    agents/reader.md: |
      ---
      name: reader
      description: Reviews a branch. Use before merging.
      hooks:
        PreToolUse:
          - matcher: Write|Edit
            hooks:
              - type: command
                command: "echo Reviewers do not edit >&2; exit 2"
      ---

      You comment on the branch.
  repair:
    agents/reader.md: |
      ---
      name: reader
      description: Reviews a branch. Use before merging.
      disallowedTools: Write, Edit
      ---

      You comment on the branch.
  at: [agents/reader.md]
  effect: Hooks of plugin agents are ignored and the write goes ahead.
  probe:
    args: [--permission-mode, acceptEdits]
    turns:
      - tool: Agent
        input:
          {
            description: Hand over,
            prompt: Begin.,
            subagent_type: review:reader,
            run_in_background: false,
          }
      - tool: Write
        input: { file_path: '{{project}}/y.txt', content: "x\n" }
    works:
      - { sent: You comment on the branch }
      - { missing: y.txt }

- title: Plugin agent names the model haiku-4.5
  root: plugin
  files:
    .claude-plugin/plugin.json: |
      {
        "name": "logs",
        "version": "0.3.0",
        "description": "Team helpers for logs work.",
        "author": { "name": "Platform team" }
      }
    agents/skimmer.md: |
      ---
      name: skimmer
      description: Skims long logs. Use when a build fails.
      model: haiku-4.5
      ---

      You quote the first real error.
  repair:
    agents/skimmer.md:
      replace: 'model: haiku-4.5'
      with: 'model: haiku'
  at: [agents/skimmer.md]
  effect: The text goes to the API unchanged as a model name.
  probe:
    turns:
      - tool: Agent
        input:
          {
            description: Hand over,
            prompt: Begin.,
            subagent_type: logs:skimmer,
            run_in_background: false,
          }
    works:
      - { sent: quote the first real error }
      - { notSent: '"model":"haiku-4\.5"' }

- title: Agent name has capitals and a space and differs from its file
  files:
    .claude/agents/a11y.md: |
      ---
      name: Access Checker
      description: Checks pages for barriers. Use after layout changes.
      model: Sonnet
      ---

      You test with the keyboard alone.
  effect: The agent loads and starts under that name.
  probe:
    turns:
      - tool: Agent
        input:
          {
            description: Hand over,
            prompt: Begin.,
            subagent_type: Access Checker,
            run_in_background: false,
          }
    works: { sent: keyboard alone }

- title: Project agent name carries a team prefix with a colon
  files:
    .claude/agents/indexer.md: |
      ---
      name: db:indexer
      description: Proposes indexes. Use for slow queries.
      ---

      You read query plans first.
  repair:
    .claude/agents/indexer.md:
      replace: 'name: db:indexer'
      with: 'name: db-indexer'
  at: [.claude/agents/indexer.md]
  effect: The agent is not loaded.
  probe:
    works: { sent: Proposes indexes }

- title: Agent description nests double quotes
  files:
    .claude/agents/shipper.md: |
      ---
      name: shipper
      description: "Prepares a release. Use when the user says "ship it" or asks for a tag."
      tools: Read, Bash
      ---

      You check the changelog before tagging.
  repair:
    .claude/agents/shipper.md:
      replace: 'description: "Prepares a release. Use when the user says "ship it" or asks for a tag."'
      with: 'description: "Prepares a release. Use when the user says ''ship it'' or asks for a tag."'
  at: [.claude/agents/shipper.md]
  effect: The frontmatter does not parse and the agent is not loaded.
  probe:
    works: { init: agents, has: shipper }

- title: One-line agent description holds examples with colons and literal newlines
  files:
    .claude/agents/namer.md: |
      ---
      name: namer
      description: Suggests names. Examples:\n<example>Context: a new module. user: "name this" assistant: "I will ask the namer"</example>
      color: teal
      ---

      You offer three names.
  effect: The parser quotes the line and the agent loads.
  probe:
    works: { init: agents, has: namer }

- title: Agent permissionMode is accept-edits
  files:
    .claude/agents/scribe.md: |
      ---
      name: scribe
      description: Writes meeting notes. Use after a call.
      permissionMode: accept-edits
      ---

      You save notes as plain text.
  repair:
    .claude/agents/scribe.md:
      replace: 'permissionMode: accept-edits'
      with: 'permissionMode: acceptEdits'
  at: [.claude/agents/scribe.md]
  effect: The value is dropped and edits still need approval.
  probe:
    args: [--permission-mode, default]
    turns:
      - tool: Agent
        input:
          {
            description: Hand over,
            prompt: Begin.,
            subagent_type: scribe,
            run_in_background: false,
          }
      - tool: Write
        input: { file_path: '{{project}}/notes.txt', content: "x\n" }
    works: { exists: notes.txt }

- title: Plugin agent has no name field
  root: plugin
  files:
    .claude-plugin/plugin.json: |
      {
        "name": "i18n",
        "version": "0.3.0",
        "description": "Team helpers for i18n work.",
        "author": { "name": "Platform team" }
      }
    agents/plurals.md: |
      ---
      description: Checks plural forms. Use when strings change.
      tools: [Read, Grep]
      ---

      You check zero, one and many.
  effect: The file name is used.
  probe:
    turns:
      - tool: Agent
        input:
          {
            description: Hand over,
            prompt: Begin.,
            subagent_type: i18n:plurals,
            run_in_background: false,
          }
    works: { sent: 'zero, one and many' }

- title: Agent lists a command under skills
  files:
    .claude/commands/checklist.md: |
      ---
      description: Merge checklist
      ---

      Confirm the migration can be reversed.
    .claude/agents/merger.md: |
      ---
      name: merger
      description: Checks a branch before merge. Use on finished work.
      skills: checklist
      ---

      You work through the checklist.
  effect: Commands can be preloaded too.
  probe:
    turns:
      - tool: Agent
        input:
          {
            description: Hand over,
            prompt: Begin.,
            subagent_type: merger,
            run_in_background: false,
          }
    works: { sent: migration can be reversed }

- title: Agent preloads a skill by its path
  files:
    .claude/skills/sql-style/SKILL.md: |
      ---
      name: sql-style
      description: House SQL style. Use when writing queries.
      ---

      Name every join column in full.
    .claude/agents/analyst.md: |
      ---
      name: analyst
      description: Writes reporting queries. Use for data questions.
      skills: [.claude/skills/sql-style/SKILL.md]
      ---

      You write readable queries.
  repair:
    .claude/agents/analyst.md:
      replace: 'skills: [.claude/skills/sql-style/SKILL.md]'
      with: 'skills: [sql-style]'
  at: [.claude/agents/analyst.md]
  effect: The entry is skipped.
  probe:
    turns:
      - tool: Agent
        input:
          {
            description: Hand over,
            prompt: Begin.,
            subagent_type: analyst,
            run_in_background: false,
          }
    works: { sent: every join column }

- title: Agent has a summary and no description
  files:
    .claude/agents/qa/smoke.md: |
      ---
      name: smoke
      summary: Runs smoke tests. Use after a deploy.
      model: haiku
      ---

      You run the shortest useful checks.
  repair:
    .claude/agents/qa/smoke.md:
      replace: 'summary: Runs smoke tests. Use after a deploy.'
      with: 'description: Runs smoke tests. Use after a deploy.'
  at: [.claude/agents/qa/smoke.md]
  effect: The agent is not loaded.
  probe:
    works: { init: agents, has: smoke }

- title: 'Agent asks for tools: all'
  files:
    .claude/agents/handyman.md: |
      ---
      name: handyman
      description: Does small chores. Use for routine upkeep.
      tools: all
      ---

      You finish one chore before the next.
  repair:
    .claude/agents/handyman.md:
      replace: 'tools: all'
      with: 'tools: "*"'
  at: [.claude/agents/handyman.md]
  effect: No tool has that name and the agent refuses to start.
  probe:
    turns:
      - tool: Agent
        input:
          {
            description: Hand over,
            prompt: Begin.,
            subagent_type: handyman,
            run_in_background: false,
          }
    works: { sent: finish one chore }

- title: Plugin agent that runs commands has an empty tools list
  root: plugin
  files:
    .claude-plugin/plugin.json: |
      {
        "name": "scaffold",
        "version": "0.3.0",
        "description": "Team helpers for scaffold work.",
        "author": { "name": "Platform team" }
      }
    agents/builder.md: |
      ---
      name: builder
      description: Creates project folders. Use for new packages.
      tools: []
      ---

      Use Bash to create the package folders.
  repair:
    agents/builder.md:
      replace: 'tools: []'
      with: 'tools: [Bash]'
  at: [agents/builder.md]
  effect: The agent gets no tools and cannot do its work.
  probe:
    args: [--allowedTools, Bash, --permission-mode, default]
    turns:
      - tool: Agent
        input:
          {
            description: Hand over,
            prompt: Begin.,
            subagent_type: scaffold:builder,
            run_in_background: false,
          }
      - tool: Bash
        input: { command: mkdir pkg }
    works: { exists: pkg }

- title: Agent file ends in .yml
  files:
    .claude/agents/linker.yml: |
      ---
      name: linker
      description: Finds dead links. Use before publishing docs.
      ---

      You list each dead link with its page.
  repair:
    .claude/agents/linker.md:
      from: .claude/agents/linker.yml
  at: [.claude/agents/linker.yml]
  effect: The file is not read.
  probe:
    works: { init: agents, has: linker }
