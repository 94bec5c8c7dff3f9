- title: Personal CLAUDE.local.md in a project that relies on AGENTS.md
  files:
    AGENTS.md: |
      # Team rules

      Every public function needs a doc comment.
    CLAUDE.local.md: |
      # My preferences

      Keep answers brief.
    .gitignore: |
      CLAUDE.local.md
  repair:
    CLAUDE.md: |
      @AGENTS.md
  at: CLAUDE.local.md:1
  effect: The local file switches off the AGENTS.md fallback, so the team instructions are not loaded.
  probe:
    works: { sent: public function needs a doc comment }

- title: Markdown link to AGENTS.md
  files:
    CLAUDE.md: |
      # Project

      See [AGENTS.md](AGENTS.md).
    AGENTS.md: |
      Freeze the clock in every test.
  repair:
    CLAUDE.md:
      replace: '[AGENTS.md](AGENTS.md)'
      with: '@AGENTS.md'
  at: CLAUDE.md:3
  effect: A link loads nothing.

- title: CLAUDE.md in .claude
  files:
    .claude/CLAUDE.md: |
      Keep answers brief.
    AGENTS.md: |
      Freeze the clock in every test.
  repair:
    .claude/CLAUDE.md: |
      @../AGENTS.md

      Keep answers brief.
  at: .claude/CLAUDE.md:1
  effect: The file is not loaded.

- title: Package's AGENTS.md under a root CLAUDE.md
  files:
    CLAUDE.md: |
      Keep answers brief.
    api/AGENTS.md: |
      Freeze the clock in every test.
    api/main.go: |
      package main
  repair:
    api/CLAUDE.md: |
      @AGENTS.md
  at: api/AGENTS.md:1
  effect: The file is not loaded.
  probe:
    turns:
      - tool: Read
        input: { file_path: '{{project}}/api/main.go' }
    works: { sent: Freeze the clock }

- title: CLAUDE.md that holds only a comment
  files:
    CLAUDE.md: |
      <!-- See AGENTS.md -->
    AGENTS.md: |
      Freeze the clock in every test.
  effect: AGENTS.md still loads.
  probe:
    works: { sent: Freeze the clock }

- title: CLAUDE.md that is a link to AGENTS.md
  files:
    CLAUDE.md:
      link: AGENTS.md
    AGENTS.md: |
      Freeze the clock in every test.
  effect: It loads through the link.

- title: Two copies
  files:
    CLAUDE.md: |
      # Claude

      Freeze the clock in every test.
    AGENTS.md: |
      # Agents

      Freeze the clock in every test.
  effect: Nothing is lost.

- title: AGENTS.md that sends other tools to CLAUDE.md
  files:
    CLAUDE.md: |
      Freeze the clock in every test.
    AGENTS.md: |
      Read CLAUDE.md.
  effect: Nothing is lost.

- title: AGENTS.md that is to be read on demand
  files:
    CLAUDE.md: Look things up in AGENTS.md only when needed.
    AGENTS.md: Freeze the clock in every test.
  effect: It stays out of the context until the model opens it, as its author meant.

- title: Another tool's instructions in a dotfiles repository
  files:
    CLAUDE.md: Keep the install script idempotent.
    codex/AGENTS.md: Answer briefly.
  effect: The file is not loaded, and is not meant for Claude Code.

- title: Longer notes for other tools that build on CLAUDE.md
  files:
    CLAUDE.md: |
      Freeze the clock in every test.
    AGENTS.md: |
      Start with CLAUDE.md. In addition:

      - Format by hand.
      - Stay offline.
      - Sign your commits.
      - Ask before pushing.
      - Keep patches small.
      - Leave the lockfile alone.
  effect: The files are kept apart on purpose.

- title: AGENTS.md with another tool's name in its title
  files:
    CLAUDE.md: |
      Freeze the clock in every test.
    AGENTS.md: |
      # Working with Codex

      - Format by hand.
      - Stay offline.
      - Sign your commits.
      - Ask before pushing.
      - Keep patches small.
      - Leave the lockfile alone.
  effect: The files are kept apart on purpose.

- title: One full guide for each tool
  files:
    CLAUDE.md: |
      - Keep handlers thin.
      - Log in JSON.
      - Store cents.
      - Name tables in the singular.
      - Review each migration.
      - Keep answers brief.
    AGENTS.md: |
      - Format by hand.
      - Stay offline.
      - Sign your commits.
      - Ask before pushing.
      - Keep patches small.
      - Leave the lockfile alone.
    api/AGENTS.md: |
      Freeze the clock in every test.
  also: [agents-md-hidden]
  effect: Each tool reads its own.

- title: Full guide that sends Claude to AGENTS.md
  files:
    CLAUDE.md: |
      Follow AGENTS.md as well.

      - Keep handlers thin.
      - Log in JSON.
      - Store cents.
      - Name tables in the singular.
      - Review each migration.
      - Keep answers brief.
    AGENTS.md: |
      - Format by hand.
      - Stay offline.
      - Sign your commits.
      - Ask before pushing.
      - Keep patches small.
      - Leave the lockfile alone.
  repair:
    CLAUDE.md: { replace: AGENTS.md, with: '@AGENTS.md' }
  at: CLAUDE.md:1
  effect: Naming the file loads nothing.

- title: Page about agents in the documentation
  files:
    CLAUDE.md: |
      Freeze the clock in every test.
    docs/AGENTS.md: |
      The product ships three agents.
  effect: The page is not meant to load.

- title: Files that link to each other, with the guide in CLAUDE.md
  files:
    CLAUDE.md: |
      This is the guide for every tool; [AGENTS.md](AGENTS.md) points here.

      - Use tabs in every file.
    AGENTS.md: |
      Start at [CLAUDE.md](CLAUDE.md).

      - Notes for agents are in the wiki.
      - Designs are in the docs folder.
      - Ask before adding another guide.
      - Keep this file short and plain.
      - Never copy the guide into it.
  effect: Claude has the whole guide.

- title: Index of a folder deep in the documentation
  files:
    CLAUDE.md: |
      Use tabs.
    docs/guides/AGENTS.md: |
      # Guides

      - Setup is in setup.md.
  effect: It is a page, and no instruction is lost.
