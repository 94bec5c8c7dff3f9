- title: $1 in a command without a hint
  files:
    .claude/commands/notes.md: |
      ---
      description: Draft release notes
      ---

      Draft the notes for $1.
  repair:
    .claude/commands/notes.md:
      replace: $1
      with: $0
  at: .claude/commands/notes.md:5
  effect: With one argument the placeholder stays unfilled.

- title: Shell function in a skill without arguments
  files:
    .claude/skills/notes/SKILL.md: |
      ---
      name: notes
      description: Drafts release notes. Use when the user prepares a release.
      ---

      ```bash
      tag() {
        git tag "$1"
      }
      ```
  effect: The code reaches the model as written.

- title: One dollar, in a skill that is about prices
  files:
    .claude/skills/postage/SKILL.md: |
      ---
      description: Estimates postage. Use when the user asks what a parcel costs to send.
      ---

      A small parcel is $4.50 and a large one $12. Round each total up to the next $1.
  effect: The skill takes no arguments, so the amounts stay as they are.

- title: List of prices in a command without arguments
  files:
    .claude/commands/notes.md: |
      ---
      description: Draft release notes
      ---

      List what the release costs to host.

      - Staging: $1 or $2
      - Production: $3 or $12
  effect: Without arguments the amounts stay as they are.

- title: The argument of a nested shell
  files:
    .claude/commands/sizes.md: |
      ---
      description: Lists sizes
      ---

      ```bash
      find . -name '*.ts' -exec bash -c 'wc -l "$1"' _ {} \;
      ```
  effect: Without input, the $1 stays as it is.
