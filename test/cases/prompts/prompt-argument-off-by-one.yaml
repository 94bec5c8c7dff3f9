- title: Two arguments addressed as $1 and $2
  files:
    .claude/commands/backport.md: |
      ---
      description: Backport one commit to a release branch
      argument-hint: "<commit> <branch>"
      ---

      Cherry-pick commit $1 onto branch $2, then run the tests.
  repair:
    .claude/commands/backport.md:
      replace: Cherry-pick commit $1 onto branch $2, then run the tests.
      with: Cherry-pick commit $0 onto branch $1, then run the tests.
  at: .claude/commands/backport.md:6
  effect: Arguments count from zero, so the branch lands where the commit belongs and the second placeholder stays unfilled.
  probe:
    prompt: /backport 4be91c0 release-7
    works: { sent: commit 4be91c0 onto branch release-7 }

- title: Two arguments read as $1 and $2
  files:
    .claude/skills/port-change/SKILL.md: |
      ---
      name: port-change
      description: Carries a change from one branch to another. Use when a fix must reach a release branch.
      argument-hint: "[source] [target]"
      ---

      Carry the latest fix from $1 over to $2 and resolve conflicts.
  repair:
    .claude/skills/port-change/SKILL.md:
      replace: Carry the latest fix from $1 over to $2 and resolve conflicts.
      with: Carry the latest fix from $0 over to $1 and resolve conflicts.
  at: .claude/skills/port-change/SKILL.md:7
  effect: $1 receives the second argument and $2 stays literal.
  probe:
    prompt: /port-change main stable
    works: { sent: fix from main over to stable }

- title: Only argument read as $1
  files:
    .claude/commands/notes.md: |
      ---
      description: Draft release notes
      argument-hint: [tag]
      ---

      Draft the notes for $1.
  repair:
    .claude/commands/notes.md:
      replace: $1
      with: $0
  at: .claude/commands/notes.md:6
  effect: The placeholder stays unfilled.

- title: First argument read by name and the second as $1
  files:
    .claude/commands/notes.md: |
      ---
      description: Draft release notes
      arguments: [from, to]
      ---

      Draft the notes from $from to $1.
  effect: Both are filled in.

- title: A command that takes $ARGUMENTS and speaks of numbered ones
  files:
    .claude/commands/draft.md: |
      ---
      description: Draft a new slash command
      argument-hint: '[purpose]'
      ---

      Draft a command for this purpose: $ARGUMENTS

      Have it take the ticket as $1 where that helps.
  also: [prompt-argument-first-unused]
  effect: The body gets all of its input.

- title: One argument, and prices elsewhere
  files:
    .claude/commands/notes.md: |
      ---
      description: Draft release notes
      argument-hint: <tag>
      ---

      Draft the notes for $1.

      Mention the $5 upgrade, $1.50 a seat, $10/month, $1,000 a year and the $2k plan.

      | Plan | Price |
      |---|---|
      | Team | $2 |
  repair:
    .claude/commands/notes.md: { replace: for $1., with: for $0. }
  at: .claude/commands/notes.md:6
  also: [prompt-argument-accidental]
  effect: The placeholder stays unfilled.
  probe:
    prompt: /notes v2
    works: [{ sent: notes for v2 }, { sent: 'the \$5 upgrade' }, { sent: 'Team \| \$2 ' }]

- title: Price table in a command with a hint
  files:
    .claude/commands/notes.md: |
      ---
      description: Draft release notes
      argument-hint: <tag>
      ---

      Draft the notes for the given tag.

      ## Prices

      | Solo | Team |
      |---|---|
      | $1 | **$4** |
  also: [prompt-argument-accidental]
  effect: With one argument the prices stay, and the tag is appended.

- title: Argument in a script as well as in the text
  files:
    .claude/commands/notes.md: |
      ---
      description: Draft release notes
      argument-hint: <tag>
      ---

      Draft the notes for $1.

      ```js
      draft({ tag: "$1" });
      ```
  repair:
    .claude/commands/notes.md: |
      ---
      description: Draft release notes
      argument-hint: <tag>
      ---

      Draft the notes for $0.

      ```js
      draft({ tag: "$0" });
      ```
  at: .claude/commands/notes.md:6
  effect: Both placeholders stay unfilled.

- title: Argument beside a query that has its own parameters
  files:
    .claude/commands/notes.md: |
      ---
      description: Draft release notes
      argument-hint: <tag>
      ---

      Draft the notes for $1.

      ```sql
      SELECT note FROM releases WHERE id = $1
      ```
  repair:
    .claude/commands/notes.md: { replace: for $1., with: for $0. }
  at: .claude/commands/notes.md:6
  also: [prompt-argument-accidental]
  effect: The placeholder stays unfilled.

- title: Argument whose number is also a price
  files:
    .claude/commands/notes.md: |
      ---
      description: Draft release notes
      argument-hint: <tag>
      ---

      Draft the notes for $1.

      Leave out changes that save less than $1.
  repair:
    .claude/commands/notes.md: { replace: for $1., with: for $0. }
  at: .claude/commands/notes.md:6
  effect: The placeholder stays unfilled.

- title: Command that another tool loads too
  files:
    opencode.json: |
      {}
    .claude/commands/show.md: |
      ---
      description: Shows a ticket
      argument-hint: '[ticket]'
      ---

      Show the ticket $1.
  repair:
    .claude/commands/show.md: { replace: '$1', with: '$0' }
  at: .claude/commands/show.md:6
  effect: Claude Code leaves $1 unfilled, and the other tool needs it.
