- title: A command that pushes
  files:
    .claude/commands/notes.md: |
      ---
      description: Draft release notes
      ---

      Write the notes, then run `git push`.
  repair:
    .claude/commands/notes.md:
      replace: "release notes\n"
      with: "release notes\ndisable-model-invocation: true\n"
  at: .claude/commands/notes.md:5
  effect: Claude may push without being asked to.

- title: A grant that publishes
  files:
    .claude/commands/notes.md: |
      ---
      description: Draft release notes
      allowed-tools: Bash(npm publish *)
      ---

      Put the package on npm.
  repair:
    .claude/commands/notes.md:
      replace: "release notes\n"
      with: "release notes\ndisable-model-invocation: true\n"
  at: .claude/commands/notes.md:3
  effect: Claude may publish without being asked to.

- title: A step in a shell block
  files:
    .claude/commands/notes.md: |
      ---
      description: Draft release notes
      disable-model-invocation: false
      ---

      ```bash
      make && kubectl apply -f app.yaml
      ```
  repair:
    .claude/commands/notes.md:
      replace: 'false'
      with: 'true'
  at: .claude/commands/notes.md:7
  effect: Claude may deploy without being asked to.

- title: A name that says so
  files:
    .claude/commands/deploy.md: |
      ---
      description: Draft release notes
      ---

      Ship the site.
  repair:
    .claude/commands/deploy.md:
      replace: "release notes\n"
      with: "release notes\ndisable-model-invocation: true\n"
  at: .claude/commands/deploy.md:1
  effect: Claude may deploy without being asked to.

- title: Side effects that are forbidden or only shown
  files:
    .claude/commands/release-notes.md: |
      ---
      description: Draft release notes
      ---

      Never run `git push`. Look at `git merge-base`.

      ```yaml
      run: npm publish
      ```

      ```bash
      #!/bin/sh
      git push
      ```
  effect: It works.
