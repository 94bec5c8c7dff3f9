- title: Price in a command that takes arguments
  files:
    .claude/commands/notes.md: |
      ---
      description: Draft release notes
      ---

      Write a quote for $ARGUMENTS at $2 per seat.
  repair:
    .claude/commands/notes.md:
      replace: $2
      with: \$2
  at: .claude/commands/notes.md:5
  effect: The price is replaced by the third word of the input.

- title: SQL parameter in a skill that takes arguments
  files:
    .claude/skills/notes/SKILL.md: |
      ---
      name: notes
      description: Drafts release notes. Use when the user prepares a release.
      ---

      Look up $ARGUMENTS with:

      ```sql
      SELECT * FROM releases WHERE id = $1
      ```
  repair:
    .claude/skills/notes/SKILL.md:
      replace: $1
      with: \$1
  at: .claude/skills/notes/SKILL.md:9
  effect: The parameter is replaced by the second word.

- title: An awk field in a skill that takes arguments
  files:
    .claude/skills/top-callers/SKILL.md: |
      ---
      name: top-callers
      description: Lists the busiest client addresses in an access log. Use when the user asks who is sending the most requests.
      argument-hint: "<which log to read>"
      ---

      Find the log that matches this request: $ARGUMENTS

      Then run:

      ```bash
      awk '{ print $1 }' access.log | sort | uniq -c | sort -rn | head
      ```
  effect: The field inside the awk program is left as written.
  probe:
    prompt: /top-callers staging gateway today
    works: { sent: "print \\$1 \\}" }

- title: Prices that are plainly money
  files:
    .claude/commands/notes.md: |
      ---
      description: Draft release notes
      ---

      Quote $ARGUMENTS at $1.50 each, $1,000 a year or US$2.
  effect: They are left alone.

- title: Argument assigned in a sketch of Python
  files:
    .claude/commands/notes.md: |
      ---
      description: Draft release notes
      argument-hint: <tag>
      ---

      Work as this sketch does:

      ```python
      tag = $0
      ```
  effect: It is meant to be filled in.

- title: Prices in a command that asks for no arguments
  files:
    .claude/commands/notes.md: |
      ---
      description: Draft release notes
      ---

      Hosting rates:

      - Staging: $1 / $4
  repair:
    .claude/commands/notes.md: { replace: $1 / $4, with: '\$1 / \$4' }
  at: .claude/commands/notes.md:7
  effect: Any words that are typed after the command replace the prices.
  probe:
    prompt: /notes for May
    works: { sent: 'Staging: \$1 / \$4' }

- title: A script's third argument in a command that takes one
  files:
    .claude/commands/tidy.md: |
      ---
      description: Tidies a folder
      argument-hint: '[folder]'
      ---

      Tidy $ARGUMENTS with this helper:

      ```bash
      move() {
        mv "$2" "$3"
      }
      ```
  also: [prompt-argument-accidental]
  effect: No invocation has enough words to replace them.
