- title: A block without a language
  files:
    .claude/commands/notes.md: |
      ---
      description: Draft release notes
      ---

      Start with:

      ```
      git log
      ```
  repair:
    .claude/commands/notes.md:
      replace: "```\ngit"
      with: "```bash\ngit"
  at: .claude/commands/notes.md:7
  effect: Claude has to guess what the block is.

- title: Closing fences, nested ones included
  files:
    .claude/commands/notes.md: |
      ---
      description: Draft release notes
      ---

      ```markdown
      # Notes

      ```bash
      npm test
      ```

      Done.
      ```

      ````markdown
      ```
      plain
      ```
      ````

      ~~~text
      end
      ~~~
  effect: It works.

- title: A sample that a bare block inside it ends early
  files:
    .claude/commands/notes.md: |
      ---
      description: Draft release notes
      ---

      ```markdown
      Example:
      ```
      /notes
      ```

      Done.
      ```

      That is all.
  effect: It works.
