- title: Tool names in lower case
  files:
    .claude/agents/code-finder.md: |
      ---
      name: code-finder
      description: Locates where a feature is implemented. Use for questions about where code lives.
      tools: read, grep, glob
      ---

      You answer with file paths and line numbers only.
  repair:
    .claude/agents/code-finder.md:
      replace: 'tools: read, grep, glob'
      with: 'tools: Read, Grep, Glob'
  at: .claude/agents/code-finder.md:4
  effect: No name resolves to a tool and the agent refuses to start.
  probe:
    turns:
      - tool: Agent
        input:
          {
            description: Delegate the task,
            prompt: Start now.,
            subagent_type: code-finder,
            run_in_background: false,
          }
    works: { sent: You answer with file paths and line }

- title: Disallowed tool in lower case
  files:
    .claude/agents/reviewer.md: |
      ---
      name: reviewer
      description: Reviews a change. Use after code is written.
      disallowedTools: write
      ---
      You review code and report problems.
  repair:
    .claude/agents/reviewer.md:
      replace: write
      with: Write
  at: .claude/agents/reviewer.md:4
  effect: The agent keeps Write.
  probe:
    args: [--permission-mode, acceptEdits]
    turns:
      - tool: Agent
        input:
          { description: Review, prompt: Start., subagent_type: reviewer, run_in_background: false }
      - tool: Write
        input: { file_path: '{{project}}/out.txt', content: x }
    works:
      - { sent: You review code }
      - { missing: out.txt }

- title: Typo in a tool name
  files:
    .claude/agents/reviewer.md: |
      ---
      name: reviewer
      description: Reviews a change. Use after code is written.
      tools:
        - Read
        - WebSerch
      ---
      You review code and report problems.
  repair:
    .claude/agents/reviewer.md:
      replace: WebSerch
      with: WebSearch
  at: .claude/agents/reviewer.md:6
  effect: The name is dropped.

- title: List that is never closed
  files:
    .claude/agents/reviewer.md: |
      ---
      name: reviewer
      description: Reviews a change. Use after code is written.
      tools: [Read, Grep
      ---
      You review code and report problems.
  repair:
    .claude/agents/reviewer.md:
      replace: Grep
      with: Grep]
  at: .claude/agents/reviewer.md:4
  effect: The bracket becomes part of the first name.

- title: Agent tools separated by spaces
  files:
    .claude/agents/note-taker.md: |
      ---
      name: note-taker
      description: Writes meeting notes to a file. Use after a discussion ends.
      tools: Read Write
      ---

      You record decisions and their owners.
  effect: Spaces separate tool names just as commas do.
  probe:
    args: [--permission-mode, acceptEdits]
    turns:
      - tool: Agent
        input:
          {
            description: Delegate the task,
            prompt: Start now.,
            subagent_type: note-taker,
            run_in_background: false,
          }
      - tool: Write
        input: { file_path: '{{project}}/notes.txt', content: "x\n" }
    works:
      - { sent: You record decisions and their owners }
      - { exists: notes.txt }

- title: Agent lists the old tool name Task
  files:
    .claude/agents/coordinator.md: |
      ---
      name: coordinator
      description: Splits a large job among other agents. Use for work with independent parts.
      tools: Task
      ---

      You delegate each part and merge the answers.
  effect: Task still resolves to the Agent tool.
  probe:
    turns:
      - tool: Agent
        input:
          {
            description: Delegate the task,
            prompt: Start now.,
            subagent_type: coordinator,
            run_in_background: false,
          }
    works: { sent: You delegate each part and merge }

- title: Wildcard beside a misspelled name
  files:
    .claude/agents/reviewer.md: |
      ---
      name: reviewer
      description: Reviews a change. Use after code is written.
      tools: ["*", bash]
      ---
      You review code and report problems.
  effect: The agent has every tool.

- title: Retired name beside its successor, both in lower case
  files:
    .claude/agents/reviewer.md: |
      ---
      name: reviewer
      description: Reviews a change. Use after code is written.
      tools: read, edit, multiedit
      ---
      You review code and report problems.
  repair:
    .claude/agents/reviewer.md: { replace: 'read, edit, multiedit', with: 'Read, Edit' }
  at: .claude/agents/reviewer.md:4
  effect: The agent refuses to start.
  probe:
    turns:
      - tool: Agent
        input:
          { description: Review, prompt: Start., subagent_type: reviewer, run_in_background: false }
    works: { sent: You review code }

- title: Misspelled tool that no subagent gets
  files:
    .claude/agents/reviewer.md: |
      ---
      name: reviewer
      description: Reviews a change. Use after code is written.
      tools: Read, askUserQuestion
      ---
      You review code and report problems.
  effect: Spelled right, it would be withheld too.
