- title: Command shows a shell line with a bang and backticks after an equals sign
  files:
    .claude/commands/quiz.md: |
      ---
      description: Ask a shell question
      ---

      Ask the learner what is wrong with this line:

      ```sh
      ready=!`make check`
      ```
  effect: The text stays literal and nothing is run.
  probe:
    prompt: /quiz
    works: { sent: Ask the learner }

- title: Inline shell runs python3 while the grant names python
  files:
    .claude/commands/todo-count.md: |
      ---
      description: Summarise open work
      allowed-tools: Bash(python tools/count.py)
      ---

      Open work: !`python3 tools/count.py`

      Suggest what to close first.
    tools/count.py: |
      print("seventeen items open")
  repair:
    .claude/commands/todo-count.md:
      replace: 'allowed-tools: Bash(python tools/count.py)'
      with: 'allowed-tools: Bash(python3 tools/count.py)'
  at: [.claude/commands/todo-count.md]
  effect: The command is not covered and the invocation aborts.
  probe:
    prompt: /todo-count
    works: { sent: seventeen items }

- title: Plugin command uses a double-brace placeholder
  root: plugin
  files:
    .claude-plugin/plugin.json: |
      {
        "name": "tickets",
        "version": "0.3.0",
        "description": "Team helpers for tickets work.",
        "author": { "name": "Platform team" }
      }
    commands/estimate.md: |
      ---
      description: Estimate a ticket
      argument-hint: <ticket>
      ---

      Estimate ticket {{args}} in days.
  repair:
    commands/estimate.md:
      replace: Estimate ticket {{args}} in days.
      with: Estimate ticket $ARGUMENTS in days.
  at: [commands/estimate.md]
  effect: The placeholder stays literal.
  probe:
    prompt: /tickets:estimate 512
    works: { sent: Estimate ticket 512 in }

- title: Project command is called init
  files:
    .claude/commands/init.md: |
      ---
      description: Set up a development machine
      ---

      Walk through the local database set-up.
  effect: The project command runs in place of the built-in one.
  probe:
    prompt: /init
    works: { sent: local database set-up }

- title: Command with one argument reads it as $1
  files:
    .claude/commands/git/blame.md: |
      ---
      description: Explain who changed a file and why
      argument-hint: [path]
      ---

      Trace the history of $1 line by line.
  repair:
    .claude/commands/git/blame.md:
      replace: Trace the history of $1 line by line.
      with: Trace the history of $0 line by line.
  at: [.claude/commands/git/blame.md]
  effect: The placeholder means the second argument and stays literal.
  probe:
    prompt: /git:blame app.py
    works: { sent: history of app\.py line }

- title: Command attaches a file through the skill folder variable
  files:
    .claude/commands/postmortem.md: |
      ---
      description: Write a postmortem
      ---

      Fill in @${CLAUDE_SKILL_DIR}/../../docs/postmortem.txt for the last incident.
    docs/postmortem.txt: |
      Timeline, then contributing factors.
  repair:
    .claude/commands/postmortem.md:
      replace: Fill in @${CLAUDE_SKILL_DIR}/../../docs/postmortem.txt for the last incident.
      with: Fill in @docs/postmortem.txt for the last incident.
  at: [.claude/commands/postmortem.md]
  effect: The variable stays literal in a command and nothing is attached.
  probe:
    prompt: /postmortem
    works: { sent: then contributing factors }

- title: Command puts two patterns into one Bash grant
  files:
    .claude/commands/new-lesson.md: |
      ---
      description: Start a lesson folder
      allowed-tools: Bash(mkdir:*, cp:*)
      ---

      Create the lesson folder and copy the outline into it.
  repair:
    .claude/commands/new-lesson.md:
      replace: 'allowed-tools: Bash(mkdir:*, cp:*)'
      with: 'allowed-tools: Bash(mkdir:*), Bash(cp:*)'
  at: [.claude/commands/new-lesson.md]
  effect: The grant covers neither command.
  probe:
    prompt: /new-lesson
    args: [--permission-mode, default]
    turns:
      - tool: Bash
        input: { command: mkdir lesson }
    works: { exists: lesson }

- title: Command saved as a text file
  files:
    .claude/commands/retro.txt: |
      ---
      description: Draft a retrospective
      ---

      List what went well and what did not.
  repair:
    .claude/commands/retro.md:
      from: .claude/commands/retro.txt
  at: [.claude/commands/retro.txt]
  effect: The file is not read.
  probe:
    works: { init: slash_commands, has: retro }
