- title: Rule file with the .mdc extension
  files:
    .claude/rules/commits.mdc: |
      # Commits

      Write commit subjects in the imperative.
  repair:
    .claude/rules/commits.md:
      from: .claude/rules/commits.mdc
  at: .claude/rules/commits.mdc:1
  effect: Only .md files are read, so the rule is never loaded.
  probe:
    works: { sent: commit subjects in the imperative }

- title: One file in place of the folder
  files:
    .claude/rules.md: |
      Freeze the clock in every test.
  repair:
    .claude/rules/tests.md:
      from: .claude/rules.md
  at: .claude/rules.md:1
  effect: The file is not loaded.
  probe:
    works: { sent: Freeze the clock }

- title: Folder in the singular
  files:
    .claude/rule/tests.md: |
      Freeze the clock in every test.
  repair:
    .claude/rules/tests.md:
      from: .claude/rule/tests.md
  at: .claude/rule/tests.md:1
  effect: The file is not loaded.

- title: Extension in capitals in the user's folder
  root: user
  files:
    rules/tests.MD: |
      Freeze the clock in every test.
  repair:
    rules/tests.md:
      from: rules/tests.MD
  at: rules/tests.MD:1
  effect: The file is not loaded.

- title: Text file in a subfolder
  files:
    .claude/rules/web/tests.txt: |
      Freeze the clock in every test.
  repair:
    .claude/rules/web/tests.md:
      from: .claude/rules/web/tests.txt
  at: .claude/rules/web/tests.txt:1
  effect: The file is not loaded.

- title: Link to one of Cursor's rules
  files:
    .claude/rules/tests.md:
      link: ../../.cursor/rules/tests.mdc
    .cursor/rules/tests.mdc: |
      Freeze the clock in every test.
  repair:
    .claude/rules/tests.md: |
      Freeze the clock in every test.
  at: .claude/rules/tests.md:1
  effect: The type of the target counts, so the rule is not loaded.
  probe:
    works: { sent: Freeze the clock }

- title: Word list that a rule names, and a twin for Cursor
  files:
    .claude/rules/tests.md: |
      Avoid the words in .claude/rules/words.txt.
    .claude/rules/words.txt: |
      simply
    .claude/rules/tests.mdc: |
      Freeze the clock in every test.
  effect: The rule loads.

- title: rules.md that CLAUDE.md imports
  files:
    CLAUDE.md: |
      @.claude/rules.md
    .claude/rules.md: |
      Freeze the clock in every test.
  effect: It loads as an import.

- title: Text file that may be data
  files:
    .claude/rules/words.txt: |
      simply
      obviously
  also: [rule-file-ignored]
  effect: It is not loaded, and may not be meant to be.
