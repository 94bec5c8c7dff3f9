- title: 'context: Fork'
  files:
    .claude/agents/reviewer.md: |
      ---
      name: reviewer
      description: Reviews a change. Use after code is written.
      ---
      You review code and report problems.
    .claude/skills/notes/SKILL.md: |
      ---
      description: Drafts release notes. Use before a release.
      context: Fork
      agent: reviewer
      ---
      Write the notes in the past tense.
  repair:
    .claude/skills/notes/SKILL.md:
      replace: Fork
      with: fork
  at: .claude/skills/notes/SKILL.md:3
  effect: The skill runs in the main conversation.
  probe:
    prompt: /notes
    works: { sent: You review code }

- title: 'permissionMode: ignore'
  files:
    .claude/agents/formatter.md: |
      ---
      name: formatter
      description: Reformats source files. Use after a large merge.
      tools: Read, Edit, Write
      permissionMode: ignore
      ---

      You fix formatting and nothing else.
  repair:
    .claude/agents/formatter.md:
      replace: 'permissionMode: ignore'
      with: 'permissionMode: acceptEdits'
  at: .claude/agents/formatter.md:5
  effect: The value is not valid and is dropped, so edits still need approval.
  probe:
    turns:
      - tool: Agent
        input:
          {
            description: Delegate the task,
            prompt: Start now.,
            subagent_type: formatter,
            run_in_background: false,
          }
      - tool: Write
        input: { file_path: '{{project}}/formatted.txt', content: "x\n" }
    works: { exists: formatted.txt }

- title: 'disable-model-invocation: always'
  files:
    .claude/skills/notes/SKILL.md: |
      ---
      description: Drafts release notes. Use before a release.
      disable-model-invocation: always
      ---
      Write the notes in the past tense.
  repair:
    .claude/skills/notes/SKILL.md:
      replace: always
      with: 'true'
  at: .claude/skills/notes/SKILL.md:3
  effect: The word counts as false.
  probe:
    works: { notSent: Drafts release notes }

- title: 'memory: Project'
  files:
    .claude/agents/reviewer.md: |
      ---
      name: reviewer
      description: Reviews a change. Use after code is written.
      tools: Read, Write
      memory: Project
      ---
      You review code and report problems.
  repair:
    .claude/agents/reviewer.md:
      replace: Project
      with: project
  at: .claude/agents/reviewer.md:5
  effect: The agent has no memory.
  probe:
    turns:
      - tool: Agent
        input:
          { description: Review, prompt: Start., subagent_type: reviewer, run_in_background: false }
    works: { sent: agent-memory }

- title: 'effort: maximum'
  files:
    .claude/agents/reviewer.md: |
      ---
      name: reviewer
      description: Reviews a change. Use after code is written.
      effort: maximum
      ---
      You review code and report problems.
  repair:
    .claude/agents/reviewer.md:
      replace: maximum
      with: max
  at: .claude/agents/reviewer.md:4
  effect: The session's effort applies.
  probe:
    turns:
      - tool: Agent
        input:
          { description: Review, prompt: Start., subagent_type: reviewer, run_in_background: false }
    works: { sent: '"effort":"max"' }

- title: 'isolation: Worktree'
  files:
    .claude/agents/reviewer.md: |
      ---
      name: reviewer
      description: Reviews a change. Use after code is written.
      isolation: Worktree
      ---
      You review code and report problems.
  repair:
    .claude/agents/reviewer.md:
      replace: Worktree
      with: worktree
  at: .claude/agents/reviewer.md:4
  effect: The agent works in the same checkout.

- title: 'permissionMode: accept-edits'
  files:
    .claude/agents/reviewer.md: |
      ---
      name: reviewer
      description: Reviews a change. Use after code is written.
      permissionMode: accept-edits
      ---
      You review code and report problems.
  repair:
    .claude/agents/reviewer.md:
      replace: accept-edits
      with: acceptEdits
  at: .claude/agents/reviewer.md:4
  effect: Edits still need approval.

- title: 'disable-model-invocation: yes'
  files:
    .claude/skills/reset-sandbox/SKILL.md: |
      ---
      name: reset-sandbox
      description: Resets the sandbox data. Use only when the user asks for a clean slate.
      disable-model-invocation: yes
      ---

      Reload the seed data into the sandbox.
  effect: The value counts as true.
  probe:
    works:
      - { init: skills, has: reset-sandbox }
      - { notSent: Resets the sandbox data }

- title: Effort in capitals
  files:
    .claude/agents/reviewer.md: |
      ---
      name: reviewer
      description: Reviews a change. Use after code is written.
      effort: HIGH
      ---
      You review code and report problems.
  effect: Its case does not matter.

- title: Values that ask for the default
  files:
    .claude/agents/reviewer.md: |
      ---
      name: reviewer
      description: Reviews a change. Use after code is written.
      memory: none
      isolation: false
      ---
      You review code and report problems.
  effect: They are dropped, which is what they ask for.
