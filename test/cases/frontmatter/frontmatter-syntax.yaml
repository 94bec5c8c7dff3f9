- title: Description wrapped onto an unindented second line
  files:
    .claude/skills/remote-hosts/SKILL.md: |
      ---
      name: remote-hosts
      description: Runs maintenance jobs on the lab machines. Use when the
      user mentions a build box or asks to restart a remote service.
      ---

      ## Machines

      Look the machine up in the inventory before connecting.
  repair:
    .claude/skills/remote-hosts/SKILL.md: |
      ---
      name: remote-hosts
      description: Runs maintenance jobs on the lab machines. Use when the
        user mentions a build box or asks to restart a remote service.
      ---

      ## Machines

      Look the machine up in the inventory before connecting.
  at: .claude/skills/remote-hosts/SKILL.md:3
  effect: The frontmatter is dropped and the skill is listed under its first heading instead of its description.
  probe:
    works: { sent: mentions a build box }

- title: Example dialogue written over several unindented lines of a description
  files:
    .claude/agents/test-writer.md: |
      ---
      name: test-writer
      description: Use this agent to add unit tests after new code is written.
      <example>
      Context: A parser was just added.
      user: "Cover the parser with tests"
      </example>
      model: sonnet
      ---

      You write small, focused unit tests for the code you are shown.
  repair:
    .claude/agents/test-writer.md: |
      ---
      name: test-writer
      description: |
        Use this agent to add unit tests after new code is written.
        <example>
        Context: A parser was just added.
        user: "Cover the parser with tests"
        </example>
      model: sonnet
      ---

      You write small, focused unit tests for the code you are shown.
  at: .claude/agents/test-writer.md:3
  effect: The frontmatter does not parse and the agent is not loaded.
  probe:
    works: { init: agents, has: test-writer }

- title: Plugin agent with a colon on the second line of a plain description
  root: plugin
  files:
    .claude-plugin/plugin.json: |
      {
        "name": "triage",
        "version": "1.0.0",
        "description": "Failure triage helpers",
        "author": { "name": "Example Team" }
      }
    agents/log-reader.md: |
      ---
      name: log-reader
      description: Summarises application logs without changing anything.
        Use when: a job failed and the cause is unclear.
      tools: Read, Grep
      ---

      You read log files and report the first real error with its context.
  repair:
    agents/log-reader.md: |
      ---
      name: log-reader
      description: >
        Summarises application logs without changing anything.
        Use when: a job failed and the cause is unclear.
      tools: Read, Grep
      ---

      You read log files and report the first real error with its context.
  at: agents/log-reader.md:3
  effect: The agent loads with a placeholder description and every tool, because its frontmatter is dropped.
  probe:
    works: { sent: Summarises application logs without }

- title: Folded description beside a hint that needs the retry
  files:
    .claude/skills/notes/SKILL.md: |
      ---
      description: >
        Drafts release notes.
      argument-hint: [from] [to]
      ---
      Write the notes in the past tense.
  repair:
    .claude/skills/notes/SKILL.md:
      replace: '[from] [to]'
      with: '"[from] [to]"'
  at: .claude/skills/notes/SKILL.md:4
  effect: The retry quotes the > as well, and every field is dropped.
  probe:
    works: { sent: Drafts release notes }

- title: Hint that is rescued only with Unix line ends
  files:
    .claude/commands/notes.md:
      text: |
        ---
        description: Drafts release notes. Use before a release.
        argument-hint: [from] <to>
        ---
        Write the notes in the past tense.
      crlf: true
  repair:
    .claude/commands/notes.md:
      replace: '[from] <to>'
      with: '"[from] <to>"'
  at: .claude/commands/notes.md:3
  effect: With CRLF the value is not put in quotes, and every field is dropped.
  probe:
    works: { sent: Drafts release notes }

- title: Quotes inside quotes
  files:
    .claude/agents/reviewer.md: |
      ---
      name: reviewer
      description: "Use when asked to "review" a change"
      ---
      You review code and report problems.
  repair:
    .claude/agents/reviewer.md:
      replace: '"review"'
      with: review
  at: .claude/agents/reviewer.md:3
  effect: The agent is not loaded.

- title: Apostrophe inside single quotes
  files:
    .claude/agents/reviewer.md: |
      ---
      name: reviewer
      description: 'Reviews the user's change'
      ---
      You review code and report problems.
  repair:
    .claude/agents/reviewer.md:
      replace: user's
      with: user''s
  at: .claude/agents/reviewer.md:3
  effect: The agent is not loaded.

- title: Windows path in double quotes
  files:
    .claude/skills/notes/SKILL.md: |
      ---
      description: "Reads C:\docs"
      ---
      Write the notes in the past tense.
  repair:
    .claude/skills/notes/SKILL.md:
      replace: \
      with: \\
  at: .claude/skills/notes/SKILL.md:2
  effect: Every field is dropped.

- title: Value that ends in a colon
  files:
    .claude/agents/reviewer.md: |
      ---
      name: reviewer
      description: Reviews a change. Examples:
      ---
      You review code and report problems.
  repair:
    .claude/agents/reviewer.md:
      replace: ' Examples:'
      with: ''
  at: .claude/agents/reviewer.md:3
  effect: The agent is not loaded.

- title: No space after the colon
  files:
    .claude/agents/reviewer.md: |
      ---
      name: reviewer
      description: Reviews a change. Use after code is written.
      model:haiku
      ---
      You review code and report problems.
  repair:
    .claude/agents/reviewer.md:
      replace: 'model:'
      with: 'model: '
  at: .claude/agents/reviewer.md:4
  effect: The agent is not loaded.

- title: Field with a stray indent
  root: user
  files:
    agents/reviewer.md: |
      ---
      name: reviewer
      description: Reviews a change. Use after code is written.
        tools: Read
      ---
      You review code and report problems.
  repair:
    agents/reviewer.md:
      replace: '  tools'
      with: tools
  at: agents/reviewer.md:4
  effect: The agent is not loaded.

- title: Quoted tools without brackets
  files:
    .claude/agents/reviewer.md: |
      ---
      name: reviewer
      description: Reviews a change. Use after code is written.
      tools: "Read", "Grep"
      ---
      You review code and report problems.
  repair:
    .claude/agents/reviewer.md:
      replace: '"Read", "Grep"'
      with: Read, Grep
  at: .claude/agents/reviewer.md:4
  effect: The agent is not loaded.

- title: List in brackets that goes on at the margin
  files:
    .claude/agents/reviewer.md: |
      ---
      name: reviewer
      description: Reviews a change. Use after code is written.
      tools: [Read,
      Grep]
      ---
      You review code and report problems.
  repair:
    .claude/agents/reviewer.md:
      replace: "\nGrep"
      with: ' Grep'
  at: .claude/agents/reviewer.md:4
  effect: The agent is not loaded.

- title: Quoted description with a second paragraph at the margin
  files:
    .claude/agents/reviewer.md: |
      ---
      name: reviewer
      description: "Reviews a change.

      Use after code is written."
      ---
      You review code and report problems.
  repair:
    .claude/agents/reviewer.md:
      replace: "\n\nUse"
      with: ' Use'
  at: .claude/agents/reviewer.md:3
  effect: The agent is not loaded.

- title: Colon in a nested value
  files:
    .claude/skills/notes/SKILL.md: |
      ---
      description: Drafts release notes. Use before a release.
      metadata:
        note: see: the wiki
      ---
      Write the notes in the past tense.
  repair:
    .claude/skills/notes/SKILL.md:
      replace: 'see:'
      with: see
  at: .claude/skills/notes/SKILL.md:3
  effect: Every field is dropped.

- title: Indented examples under a plain description
  files:
    .claude/agents/reviewer.md: |
      ---
      name: reviewer
      description: Reviews a change.

        <example>
        user: "Review this"
        </example>

      model: haiku
      ---
      You review code and report problems.
  repair:
    .claude/agents/reviewer.md:
      replace: 'description: '
      with: "description: |\n  "
  at: .claude/agents/reviewer.md:3
  effect: The agent is not loaded.

- title: Rule with an unquoted pattern that starts with a star
  files:
    .claude/rules/api.md: |
      ---
      paths:
        - **/*.ts
      ---
      Validate every input.
  repair:
    .claude/rules/api.md:
      replace: '**/*.ts'
      with: '"**/*.ts"'
  at: .claude/rules/api.md:2
  effect: The rule loads in every session.
  probe:
    works: { notSent: Validate every input }

- title: Unquoted agent description with a colon in it
  files:
    .claude/agents/network-keeper.md: |
      ---
      name: network-keeper
      description: Looks after the office network. Covers three things: routing, name resolution and backups. Use when any of them misbehaves.
      tools: Read, Grep, Glob
      ---

      You diagnose network faults from the configuration files and report the likely cause.
  effect: Strict YAML rejects the line, but the agent loads with its whole description.
  probe:
    works:
      - { init: agents, has: network-keeper }
      - { sent: 'Covers three things: routing' }

- title: Tool list indented with tabs
  files:
    .claude/agents/link-checker.md: |
      ---
      name: link-checker
      description: Finds broken links in the docs. Use after pages are moved.
      tools:
      	- Read
      	- Bash
      ---

      You report each broken link with its file and line.
  effect: The list is read although YAML forbids tab indentation.
  probe:
    works: { sent: "pages are moved\\. \\(Tools: Read, Bash\\)" }

- title: Unquoted argument hint with two bracket groups
  files:
    .claude/commands/assign.md: |
      ---
      description: Draft a note that hands a ticket to a team
      argument-hint: [ticket] [team]
      ---

      Draft a note that hands ticket $0 to the $1 team.
  effect: The frontmatter is read although it is not strict YAML.
  probe:
    prompt: /assign 88 payments
    works:
      - { sent: hands ticket 88 to the payments team }
      - { sent: Draft a note that hands a ticket to a team }

- title: Unquoted argument hint with two bracket groups
  files:
    .claude/commands/preset.md: |
      ---
      description: Save or load a named set of editor options
      argument-hint: [save|load] [preset-name]
      ---

      Carry out this preset action: $ARGUMENTS
  effect: Strict YAML rejects the hint, but the command keeps its description.
  probe:
    works: { sent: Save or load a named set of editor options }

- title: Description moved to indented lines by a formatter
  files:
    .claude/skills/release-notes/SKILL.md: |
      ---
      name: release-notes
      description:
        Drafts release notes from merged pull requests. Use when the user is preparing
        a tagged release or asks what changed since the last one.
      ---

      # Release notes

      Group the changes by area and lead with anything that breaks.
  effect: The lines are joined and the whole description is listed.
  probe:
    works: { sent: user is preparing a tagged release }

- title: One-line description with an unquoted colon
  files:
    .claude/skills/query-tuning/SKILL.md: |
      ---
      name: query-tuning
      description: Speeds up slow queries. Use when: a page loads slowly or a query times out.
      ---

      Read the query plan before you change anything.
  effect: The description is read in full although it is not strict YAML.
  probe:
    works: { sent: 'Use when: a page loads slowly or a query times out' }

- title: Colon in a description with CRLF line ends
  files:
    .claude/agents/reviewer.md:
      text: |
        ---
        name: reviewer
        description: Use when: code is written.
        ---
        You review code and report problems.
      crlf: true
  effect: The retry rescues it.

- title: Command that opens with text between two rules
  files:
    .claude/commands/notes.md: |
      ---
      Release notes
      ---
      Write the notes in the past tense.
  effect: The command has no fields to lose.

- title: Fields supplied by a merge key
  files:
    .claude/agents/scout.md: |
      ---
      common: &common
        name: scout
        description: Finds where a feature lives. Use for questions about the code.
      <<: *common
      ---

      Report file names with line numbers.
  effect: The merged fields count.
  probe:
    works: { init: agents, has: scout }

- title: A no-break space after the colon
  files:
    .claude/agents/scout.md: "---\nname: scout\ndescription:\u00a0Finds code. Use for questions.\n---\nBe brief.\n"
  repair:
    .claude/agents/scout.md: { replace: "\u00a0", with: ' ' }
  at: .claude/agents/scout.md:3
  effect: The agent is not loaded.
  probe:
    works: { init: agents, has: scout }

- title: Long description at the margin, in closed frontmatter
  files:
    .claude/agents/scout.md: |
      ---
      name: scout
      description: Finds code. Use for questions.

      Always use it when:
      • a name is unknown
      • a file has moved
      • a test is flaky
      • a build is slow
      • a module is new
      • a caller is missing
      ---

      Find it.
  repair:
    .claude/agents/scout.md:
      {
        replace: "\n\nAlways use it when:\n\u2022 a name is unknown\n\u2022 a file has moved\n\u2022 a test is flaky\n\u2022 a build is slow\n\u2022 a module is new\n\u2022 a caller is missing",
        with: '',
      }
  at: .claude/agents/scout.md:3
  effect: The agent is not loaded.
