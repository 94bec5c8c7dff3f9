- title: A placeholder without a hint
  files:
    .claude/commands/notes.md: |
      ---
      description: Draft release notes
      ---

      Draft the notes for $ARGUMENTS.
  repair:
    .claude/commands/notes.md:
      replace: "release notes\n"
      with: "release notes\nargument-hint: '[version]'\n"
  at: .claude/commands/notes.md:5
  effect: The menu does not show that the command takes input.

- title: A hint without a placeholder
  files:
    .claude/commands/notes.md: |
      ---
      description: Draft release notes
      argument-hint: '[version]'
      ---

      Draft the notes.
  repair:
    .claude/commands/notes.md:
      replace: 'the notes.'
      with: 'the notes for $ARGUMENTS.'
  at: .claude/commands/notes.md:3
  effect: The input is appended to the prompt.

- title: More placeholders than hinted arguments
  files:
    .claude/commands/notes.md: |
      ---
      description: Draft release notes
      argument-hint: '[from]'
      ---

      Draft the notes from $0 to $1.
  repair:
    .claude/commands/notes.md:
      replace: '[from]'
      with: '[from] [to]'
  at: .claude/commands/notes.md:6
  effect: $1 stays unfilled.

- title: A hinted argument that nothing takes
  files:
    .claude/commands/notes.md: |
      ---
      description: Draft release notes
      argument-hint: '[from] [to]'
      ---

      Draft the notes from $0.
  repair:
    .claude/commands/notes.md:
      replace: '$0'
      with: '$0 to $ARGUMENTS[1]'
  at: .claude/commands/notes.md:3
  effect: The second argument is lost.

- title: Named arguments
  files:
    .claude/commands/notes.md: |
      ---
      description: Draft release notes
      argument-hint: '[from] [to]'
      arguments: [from, to]
      ---

      Draft the notes from $from to $to.
  effect: It works.

- title: One placeholder for all the arguments
  files:
    .claude/commands/notes.md: |
      ---
      description: Draft release notes
      argument-hint: [from] [to]
      ---

      Draft the notes for $ARGUMENTS.
  effect: It works.

- title: A placeholder in a sample
  files:
    .claude/commands/notes.md: |
      ---
      description: Draft release notes
      ---

      Write this file:

      ```markdown
      Explain $ARGUMENTS
      ```
  effect: It works.
