- title: AGENT.md as the only instructions
  files:
    AGENT.md: |
      Freeze the clock in every test.
  repair:
    AGENTS.md:
      from: AGENT.md
  at: AGENT.md:1
  effect: The file is not loaded.

- title: Extension added by Notepad
  files:
    CLAUDE.md.txt: |
      Freeze the clock in every test.
  repair:
    CLAUDE.md:
      from: CLAUDE.md.txt
  at: CLAUDE.md.txt:1
  effect: The file is not loaded.

- title: Local file with a dash
  files:
    CLAUDE-local.md: |
      Freeze the clock in every test.
  repair:
    CLAUDE.local.md:
      from: CLAUDE-local.md
  at: CLAUDE-local.md:1
  effect: The file is not loaded.

- title: AGENTS.local.md
  files:
    AGENTS.md: |
      Run the linter.
    AGENTS.local.md: |
      Freeze the clock in every test.
  repair:
    CLAUDE.local.md: |
      @AGENTS.md
      @AGENTS.local.md
  at: AGENTS.local.md:1
  effect: The file is not loaded.

- title: AGENTS.md in the user's folder
  root: user
  files:
    AGENTS.md: |
      Freeze the clock in every test.
  repair:
    CLAUDE.md:
      from: AGENTS.md
  at: AGENTS.md:1
  effect: The file is not loaded.

- title: Lower-case file in a package
  files:
    packages/api/claude.md: |
      Freeze the clock in every test.
  repair:
    packages/api/CLAUDE.md:
      from: packages/api/claude.md
  at: packages/api/claude.md:1
  effect: The file is not loaded.

- title: Local file in .claude that the instructions only name
  files:
    CLAUDE.md: |
      Keep your own notes in .claude/CLAUDE.local.md.
    .claude/CLAUDE.local.md: |
      Freeze the clock in every test.
  repair:
    CLAUDE.local.md:
      from: .claude/CLAUDE.local.md
  at: .claude/CLAUDE.local.md:1
  effect: The file is not loaded.

- title: Other tools' files beside Claude's own
  files:
    CLAUDE.md: |
      Freeze the clock in every test.
    AGENT.md: |
      For Amp.
    AGENTS.override.md: |
      For Codex.
    .codex/config.toml: ''
  effect: Each tool reads its own file.

- title: Pages about Claude and agents
  files:
    docs/claude.md: |
      # Claude
    docs/agents.md: |
      # Agents
    providers/claude.md: |
      # Claude
    providers/gemini.md: |
      # Gemini
  effect: They are documentation.
