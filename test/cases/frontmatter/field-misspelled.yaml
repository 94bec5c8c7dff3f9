- title: disable_model_invocation spelled with underscores
  files:
    .claude/skills/deploy-live/SKILL.md: |
      ---
      name: deploy-live
      description: Rolls the current build out to production. Use only when the user asks for a rollout.
      disable_model_invocation: true
      ---

      Confirm the build is green, then roll it out one region at a time.
  repair:
    .claude/skills/deploy-live/SKILL.md:
      replace: 'disable_model_invocation: true'
      with: 'disable-model-invocation: true'
  at: .claude/skills/deploy-live/SKILL.md:4
  effect: The key is ignored and the model can start the skill by itself.
  probe:
    works:
      - { init: skills, has: deploy-live }
      - { notSent: Rolls the current build out }

- title: Skill-style allowed-tools key in an agent
  files:
    .claude/agents/read-only-reviewer.md: |
      ---
      name: read-only-reviewer
      description: Reviews a change without touching it. Use after code is written.
      allowed-tools: Read, Grep, Glob
      ---

      You review code and report problems. You never edit files.
  repair:
    .claude/agents/read-only-reviewer.md:
      replace: 'allowed-tools: Read, Grep, Glob'
      with: 'tools: Read, Grep, Glob'
  at: .claude/agents/read-only-reviewer.md:4
  effect: The key is ignored and the read-only agent gets every tool.
  probe:
    args: [--permission-mode, acceptEdits]
    turns:
      - tool: Agent
        input:
          {
            description: Delegate the task,
            prompt: Start now.,
            subagent_type: read-only-reviewer,
            run_in_background: false,
          }
      - tool: Write
        input: { file_path: '{{project}}/changed.txt', content: "x\n" }
    works:
      - { sent: You review code and report problems }
      - { missing: changed.txt }

- title: Agent with Description instead of description
  files:
    .claude/agents/profiler.md: |
      ---
      name: profiler
      Description: Finds slow code paths. Use when a request takes too long.
      ---

      You measure before you suggest any optimisation.
  repair:
    .claude/agents/profiler.md:
      replace: 'Description: Finds slow code paths. Use when a request takes too long.'
      with: 'description: Finds slow code paths. Use when a request takes too long.'
  at: .claude/agents/profiler.md:3
  effect: The required description is missing, so the agent is not loaded.
  probe:
    works: { init: agents, has: profiler }

- title: allowedTools in a plugin command
  root: plugin
  files:
    .claude-plugin/plugin.json: |
      {
        "name": "decisions",
        "version": "1.0.0",
        "description": "Architecture decision records",
        "author": { "name": "Example Team" }
      }
    commands/new-decision.md: |
      ---
      description: Record an architecture decision in a new file
      allowedTools: Read, Write
      ---

      Write a short decision record about $ARGUMENTS.
  repair:
    commands/new-decision.md:
      replace: 'allowedTools: Read, Write'
      with: 'allowed-tools: Read, Write'
  at: commands/new-decision.md:3
  effect: The key is ignored, so the write still needs approval.
  probe:
    prompt: /decisions:new-decision queues
    turns:
      - tool: Write
        input: { file_path: '{{project}}/decision.md', content: "x\n" }
    works: { exists: decision.md }

- title: Agent-style tools key in a skill
  files:
    .claude/skills/scaffold-module/SKILL.md: |
      ---
      name: scaffold-module
      description: Creates the folder for a new module. Use when the user starts a module.
      tools: Bash(mkdir *)
      ---

      Create a folder named $ARGUMENTS with mkdir.
  repair:
    .claude/skills/scaffold-module/SKILL.md:
      replace: 'tools: Bash(mkdir *)'
      with: 'allowed-tools: Bash(mkdir *)'
  at: .claude/skills/scaffold-module/SKILL.md:4
  effect: The key is ignored, so nothing is pre-approved.
  probe:
    prompt: /scaffold-module orders
    turns:
      - tool: Bash
        input: { command: mkdir orders }
    works: { exists: orders }

- title: Triggers under when-to-use
  files:
    .claude/skills/notes/SKILL.md: |
      ---
      description: Drafts release notes. Use before a release.
      when-to-use: After a tag is pushed.
      ---
      Write the notes in the past tense.
  repair:
    .claude/skills/notes/SKILL.md:
      replace: when-to-use
      with: when_to_use
  at: .claude/skills/notes/SKILL.md:3
  effect: Claude never sees them.

- title: user-invokable
  root: plugin
  files:
    .claude-plugin/plugin.json: |
      { "name": "kit", "version": "1.0.0", "description": "Team helpers" }
    skills/notes/SKILL.md: |
      ---
      description: Drafts release notes. Use before a release.
      user-invokable: false
      ---
      Write the notes in the past tense.
  repair:
    skills/notes/SKILL.md:
      replace: invokable
      with: invocable
  at: skills/notes/SKILL.md:3
  effect: The skill stays in the menu.

- title: Typo in description
  files:
    .claude/agents/reviewer.md: |
      ---
      name: reviewer
      descripton: Reviews a change. Use after code is written.
      ---
      You review code and report problems.
  repair:
    .claude/agents/reviewer.md:
      replace: descripton
      with: description
  at: .claude/agents/reviewer.md:3
  effect: The agent is not loaded.

- title: disallowed-tools in an agent
  files:
    .claude/agents/reviewer.md: |
      ---
      name: reviewer
      description: Reviews a change. Use after code is written.
      disallowed-tools: Write
      ---
      You review code and report problems.
  repair:
    .claude/agents/reviewer.md:
      replace: disallowed-tools
      with: disallowedTools
  at: .claude/agents/reviewer.md:4
  effect: The agent keeps Write.

- title: forceForPlugin
  root: plugin
  files:
    .claude-plugin/plugin.json: |
      { "name": "kit", "version": "1.0.0", "description": "Team helpers" }
    output-styles/terse.md: |
      ---
      name: Terse
      forceForPlugin: true
      ---
      Be brief.
  repair:
    output-styles/terse.md:
      replace: forceForPlugin
      with: force-for-plugin
  at: output-styles/terse.md:3
  effect: The style is not applied.

- title: disallowedTools in a skill
  files:
    .claude/skills/notes/SKILL.md: |
      ---
      description: Drafts release notes. Use before a release.
      disallowedTools: Write
      ---
      Write the notes in the past tense.
  effect: Skills accept this spelling too.

- title: Misspelled key that asks for the default
  files:
    .claude/skills/notes/SKILL.md: |
      ---
      description: Drafts release notes. Use before a release.
      user_invocable: true
      ---
      Write the notes in the past tense.
  effect: The user can invoke the skill anyway.

- title: Products listed under tools
  files:
    .claude/skills/notes/SKILL.md: |
      ---
      description: Drafts release notes. Use before a release.
      tools: [claude-code, cursor]
      ---
      Write the notes in the past tense.
  effect: The key is for a catalogue.

- title: Reading tools listed under tools in a skill
  files:
    .claude/skills/notes/SKILL.md: |
      ---
      description: Drafts release notes. Use before a release.
      tools: Read, Grep, Glob
      ---
      Group the changes by area.
  effect: They need no approval.
  probe:
    prompt: /notes
    turns: [{ tool: Read, input: { file_path: '{{project}}/.claude/skills/notes/SKILL.md' } }]
    works: { sent: 'tools: Read, Grep, Glob' }
