- title: CLAUDE.md that holds only the name of its former link target
  files:
    CLAUDE.md: AGENTS.md
    AGENTS.md: |
      # Working here

      Run the contract tests before touching the gateway.
  repair:
    CLAUDE.md: |
      @AGENTS.md
  at: CLAUDE.md:1
  effect: Claude is given the bare file name and none of the instructions.
  probe:
    works: { sent: contract tests before touching }

- title: Rule that holds only the path of a shared file
  files:
    .claude/rules/tests.md: ../../docs/testing.md
    docs/testing.md: |
      Freeze the clock in every test.
  repair:
    .claude/rules/tests.md: |
      @../../docs/testing.md
  at: .claude/rules/tests.md:1
  effect: Claude is given the path alone.

- title: AGENTS.md that holds only the name of CLAUDE.md
  files:
    CLAUDE.md: |
      Freeze the clock in every test.
    AGENTS.md: CLAUDE.md
  effect: Claude gets the instructions from CLAUDE.md.

- title: Imported file that holds a path on purpose
  files:
    CLAUDE.md: |
      The plan in progress is named in @plans/current.txt
    plans/current.txt: |
      search.md
    plans/search.md: |
      Freeze the clock in every test.
  effect: Claude is given the name, as intended.
