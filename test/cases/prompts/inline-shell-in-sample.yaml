- title: Shell injection shown as a sample inside a code fence
  files:
    .claude/skills/command-style/SKILL.md: |
      ---
      name: command-style
      description: Explains the house style for slash commands. Use when writing a new slash command for this repository.
      ---

      # Command style

      Put live context at the top of a command, as in this sample:

      ```markdown
      Open tickets: !`tickets list --mine`
      ```

      Keep every command under thirty lines.
  repair:
    .claude/skills/command-style/SKILL.md:
      replace: 'Open tickets: !`tickets list --mine`'
      with: 'Open tickets: (output of the ticket list goes here)'
  at: .claude/skills/command-style/SKILL.md:11
  effect: The sample is treated as a real command despite the fence, and the skill fails to load.
  probe:
    prompt: /command-style
    works: { sent: under thirty lines }

- title: Inline code that ends in a space and an exclamation mark
  files:
    .claude/skills/shell-review/SKILL.md: |
      ---
      name: shell-review
      description: Reviews shell scripts for error handling. Use when the user asks for a review of a shell script.
      ---

      # Shell review

      A test written as `if !` turns off early exit, and so does a trailing `|| true`.

      Report each unchecked pipeline with its line number.
  effect: The text stays prose and the skill loads whole.
  probe:
    prompt: /shell-review
    works: { sent: Report each unchecked pipeline }

- title: Inline code naming macros that end in an exclamation mark
  files:
    .claude/skills/rust-logging/SKILL.md: |
      ---
      name: rust-logging
      description: Applies the logging conventions of this crate. Use when adding or changing log output in Rust code.
      ---

      # Logging

      Replace `println!` and `dbg!` with `tracing::info!`, and keep `!` out of log text.

      Attach the request id to every span.
  effect: The skill loads whole; an exclamation mark with no space before it starts no command.
  probe:
    prompt: /rust-logging
    works:
      - { sent: Replace `println!` and `dbg!` with }
      - { sent: Attach the request id }

- title: Command in a plain fence, to frame its output
  files:
    .claude/commands/notes.md: |
      ---
      description: Draft release notes
      ---

      ```
      !`git status --short --branch`
      ```
  effect: It runs, as its author meant.

- title: A fence that frames the output of a command
  files:
    package.json: '{ "name": "shop" }'
    .claude/commands/deps.md: |
      ---
      description: Review the dependencies
      ---

      ```json
      !`cat package.json`
      ```
  effect: The command runs, and its output reaches the model as a JSON block.
