- title: Skill links to a bundled file under the wrong folder name
  files:
    .claude/skills/error-codes/SKILL.md: |
      ---
      name: error-codes
      description: Explains the error codes of the payment gateway. Use when a payment fails with a numeric code.
      ---

      Look the code up in [the code table](references/codes.md) and explain the fix.
    .claude/skills/error-codes/reference/codes.md: |
      # Codes

      41 means the card has expired.
  repair:
    .claude/skills/error-codes/references/codes.md:
      from: .claude/skills/error-codes/reference/codes.md
  at: .claude/skills/error-codes/SKILL.md:6
  effect: The model is sent to a file that does not exist and its read fails.
  probe:
    prompt: /error-codes
    turns:
      - tool: Read
        input: { file_path: '{{project}}/.claude/skills/error-codes/references/codes.md' }
    works: { sent: 41 means the card has expired }

- title: '@ reference to a file that was renamed'
  files:
    .claude/commands/notes.md: |
      ---
      description: Draft release notes
      ---

      Follow @docs/styles.md closely.
    docs/style.md: |
      Be brief.
  repair:
    .claude/commands/notes.md:
      replace: styles
      with: style
  at: .claude/commands/notes.md:5
  effect: Nothing is attached.

- title: Bundled script that was not shipped
  files:
    .claude/skills/notes/SKILL.md: |
      ---
      name: notes
      description: Drafts release notes. Use when the user prepares a release.
      ---

      Run `python3 ${CLAUDE_SKILL_DIR}/scripts/collect.py`.
  repair:
    .claude/skills/notes/scripts/collect.py: |
      print("Staging is frozen.")
  at: .claude/skills/notes/SKILL.md:6
  effect: The model runs it and it fails.

- title: Links that name no bundled file
  files:
    .claude/skills/notes/SKILL.md: |
      ---
      name: notes
      description: Drafts release notes. Use when the user prepares a release.
      ---

      See [the guide](docs/guide.md), [below](#steps) and write `[title](url)`.

      Save the result to `references/latest.md`.
    docs/guide.md: |
      # Guide
  effect: Nothing is missing.

- title: A scratch file that the skill itself writes
  files:
    .claude/skills/notes/SKILL.md: |
      ---
      description: Drafts release notes. Use when the user prepares a release.
      ---

      When you are done, clean up: `rm -f ${CLAUDE_SKILL_DIR}/tmp/draft.txt`
  effect: The file exists only while the skill is at work.

- title: Link to a file of a skill that the body names
  files:
    .claude/skills/notes/SKILL.md: |
      ---
      description: Drafts release notes. Use when the user prepares a release.
      ---

      Follow the `house-style` skill's [word list](lists/words.md).
    .claude/skills/house-style/SKILL.md: |
      ---
      description: Applies the house style. Use when editing prose.
      ---

      See [the words](lists/words.md).
    .claude/skills/house-style/lists/words.md: |
      Prefer "use".
  also: [prompt-file-missing]
  effect: The model can tell where to look.

- title: Attachments that another command or a tool writes
  files:
    .claude/commands/notes.md: |
      ---
      description: Draft release notes
      ---

      Start from @DRAFT.md and @.tracker/state.md today.
    .claude/commands/start.md: |
      ---
      description: Begin a release
      ---

      Write an outline to DRAFT.md.
  also: [prompt-file-missing]
  effect: Each is attached once it exists.

- title: A submodule's file, a placeholder, and a script in a sample
  files:
    .claude/skills/notes/SKILL.md: |
      ---
      description: Drafts release notes. Use when the user prepares a release.
      ---

      See @handbook/style.md and link as in [Title](path/to/page.md).

      ```make
      ship:
        ./scripts/ship.sh
      ```
    .claude/skills/notes/scripts/collect.sh: |
      git log
    .gitmodules: |
      [submodule "handbook"]
        path = handbook
  effect: Nothing is missing.

- title: A file of the project that uses the plugin
  root: plugin
  files:
    .claude-plugin/plugin.json: |
      { "name": "notes" }
    skills/pr/SKILL.md: |
      ---
      description: Opens a pull request. Use when work is done.
      ---

      Follow [the template](.github/pull_request_template.md).
  also: [prompt-file-missing]
  effect: Claude reads it in the user's project.
