- title: A block that touches the text
  files:
    .claude/commands/notes.md: |
      ---
      description: Draft release notes
      ---

      Start with:
      ```bash
      git log
      ```
      Then write.
  repair:
    .claude/commands/notes.md:
      replace: ":\n```bash\ngit log\n```\n"
      with: ":\n\n```bash\ngit log\n```\n\n"
  at: .claude/commands/notes.md:6
  effect: Some viewers run the block into the text.

- title: Two blocks that touch
  files:
    .claude/commands/notes.md: |
      ---
      description: Draft release notes
      ---

      ```bash
      git log
      ```
      ```text
      abc
      ```
  repair:
    .claude/commands/notes.md:
      replace: '```text'
      with: "\n```text"
  at: .claude/commands/notes.md:8
  effect: Some viewers run the blocks together.

- title: A block in a quotation
  files:
    .claude/commands/notes.md: |
      ---
      description: Draft release notes
      ---

      > Start with:
      > ```bash
      > git log
      > ```
  repair:
    .claude/commands/notes.md:
      replace: "with:\n"
      with: "with:\n>\n"
  at: .claude/commands/notes.md:6
  effect: Some viewers run the block into the text.

- title: Blocks at both ends of the body, and one that starts a list item
  files:
    .claude/commands/notes.md: |
      ---
      description: Draft release notes
      ---
      ```bash
      git log
      ```

      - Then:
      - ```bash
        git tag
        ```
  effect: It works.
