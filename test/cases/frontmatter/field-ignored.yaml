- title: permissionMode in a skill
  files:
    .claude/skills/notes/SKILL.md: |
      ---
      description: Drafts release notes. Use before a release.
      permissionMode: plan
      ---
      Write the notes in the past tense.
  repair:
    .claude/skills/notes/SKILL.md:
      replace: "permissionMode: plan\n"
      with: ''
  at: .claude/skills/notes/SKILL.md:3
  effect: Only agents have this field.

- title: skill instead of skills
  files:
    .claude/skills/notes/SKILL.md: |
      ---
      description: Drafts release notes. Use before a release.
      ---
      Write the notes in the past tense.
    .claude/agents/reviewer.md: |
      ---
      name: reviewer
      description: Reviews a change. Use after code is written.
      skill: notes
      ---
      You review code and report problems.
  repair:
    .claude/agents/reviewer.md:
      replace: 'skill:'
      with: 'skills:'
  at: .claude/agents/reviewer.md:4
  effect: Nothing is preloaded.

- title: globs in a skill
  files:
    .claude/skills/notes/SKILL.md: |
      ---
      description: Drafts release notes. Use before a release.
      globs: docs/**
      ---
      Write the notes in the past tense.
  repair:
    .claude/skills/notes/SKILL.md:
      replace: globs
      with: paths
  at: .claude/skills/notes/SKILL.md:3
  effect: The skill is listed in every session.

- title: keepCodingInstructions
  files:
    .claude/output-styles/terse.md: |
      ---
      name: Terse
      keepCodingInstructions: true
      ---
      Be brief.
  repair:
    .claude/output-styles/terse.md:
      replace: keepCodingInstructions
      with: keep-coding-instructions
  at: .claude/output-styles/terse.md:3
  effect: Some models lose the coding instructions.

- title: allowed-tools beside tools in an agent
  files:
    .claude/agents/reviewer.md: |
      ---
      name: reviewer
      description: Reviews a change. Use after code is written.
      tools: Read
      allowed-tools: Bash
      ---
      You review code and report problems.
  repair:
    .claude/agents/reviewer.md:
      replace: "\nallowed-tools:"
      with: ','
  at: .claude/agents/reviewer.md:5
  effect: The agent does not get Bash.

- title: Version and author of a skill
  files:
    .claude/skills/notes/SKILL.md: |
      ---
      description: Drafts release notes. Use before a release.
      version: 1.2.0
      author: Docs team
      ---
      Write the notes in the past tense.
  effect: They are ignored, and do no harm.

- title: "Another tool's keys in an agent"
  files:
    .claude/agents/reviewer.md: |
      ---
      name: reviewer
      description: Reviews a change. Use after code is written.
      mode: subagent
      user-invocable: false
      context: fork
      mcp-servers: [search]
      ---
      You review code and report problems.
  effect: They are ignored, and the agent needs none of them.
  probe:
    works: { init: agents, has: reviewer }

- title: "Cursor's header and a list of agents in a skill"
  files:
    .claude/skills/notes/SKILL.md: |
      ---
      description: Drafts release notes. Use before a release.
      globs: docs/**
      alwaysApply: false
      agents: [writer, editor]
      ---
      Group the changes by area.
  effect: They are for other readers.

- title: The same list under tools and allowed-tools
  files:
    .claude/skills/notes/SKILL.md: |
      ---
      description: Drafts release notes. Use before a release.
      tools: Write
      allowed-tools: Write
      ---
      Group the changes by area.
  effect: The list that counts has every tool.

- title: Misspelled field that a plugin may not set anyway
  root: plugin
  files:
    .claude-plugin/plugin.json: '{ "name": "kit" }'
    agents/reviewer.md: |
      ---
      name: reviewer
      description: Reviews a change. Use after code is written.
      permission-mode: plan
      ---
      You review code and report problems.
  repair:
    agents/reviewer.md: { replace: 'permission-mode: plan', with: 'tools: Read' }
  at: agents/reviewer.md:4
  effect: It is ignored in any spelling.
