- title: Capitals and angle brackets
  files:
    .claude/commands/notes.md: |
      ---
      description: Draft release notes
      argument-hint: '<VERSION>'
      ---

      Draft the notes for $ARGUMENTS.
  repair:
    .claude/commands/notes.md:
      replace: '<VERSION>'
      with: '[version]'
  at: .claude/commands/notes.md:3
  effect: The hint is shown as written.

- title: A sentence for a hint
  files:
    .claude/commands/notes.md: |
      ---
      description: Draft release notes
      argument-hint: Release name
      ---

      Draft the notes for $ARGUMENTS.
  repair:
    .claude/commands/notes.md:
      replace: 'Release name'
      with: "'[release-name]'"
  at: .claude/commands/notes.md:3
  effect: The hint is shown as written.

- title: Flags keep their spelling
  files:
    .claude/commands/notes.md: |
      ---
      description: Draft release notes
      argument-hint: '[version] [--level P0|P1] [-X] [files...]'
      ---

      Draft the notes for $ARGUMENTS.
  effect: It works.

- title: Sub-commands
  files:
    .claude/commands/notes.md: |
      ---
      description: Draft release notes
      argument-hint: add [tag] | list
      ---

      Do this to the notes: $ARGUMENTS
  effect: It works.

- title: A hint that YAML reads as a list
  files:
    .claude/commands/notes.md: |
      ---
      description: Draft release notes
      argument-hint: [version]
      ---

      Draft the notes for $ARGUMENTS.
  effect: It works.
