- title: Name that only the hint mentions
  files:
    .claude/commands/notes.md: |
      ---
      description: Draft release notes
      argument-hint: <tag>
      ---

      Draft the notes for $tag.
  repair:
    .claude/commands/notes.md:
      replace: $tag
      with: $ARGUMENTS
  at: .claude/commands/notes.md:6
  effect: The placeholder stays as it is.

- title: Braces in a command for the model to run
  files:
    .claude/commands/notes.md: |
      ---
      description: Draft release notes
      ---

      Run `git show ${ARGUMENTS}`.
  repair:
    .claude/commands/notes.md:
      replace: ${ARGUMENTS}
      with: $ARGUMENTS
  at: .claude/commands/notes.md:5
  effect: The shell finds no such variable.

- title: Shell variable named like the hint
  files:
    .claude/commands/notes.md: |
      ---
      description: Draft release notes
      argument-hint: <tag>
      ---

      ```bash
      tag=$(git describe)
      git show "$tag"
      ```
  effect: The code sets it itself.

- title: Variable in a sketch, named like the hint
  files:
    .claude/commands/notes.md: |
      ---
      description: Draft release notes
      argument-hint: <tag>
      ---

      ```bash
      git show "$TAG"
      ```
  also: [prompt-argument-unknown]
  effect: The input is appended, and the model fills the variable in.

- title: A blank in prose, with no hint
  files:
    .claude/commands/issue.md: |
      ---
      description: Files an issue
      ---

      Turn ${input} into an issue.
  also: [prompt-argument-unknown]
  effect: The input is appended to the body, and Claude matches the two up.
