- title: Link to shared skills, written from the project's root
  files:
    .claude/skills: { link: shared/skills }
    shared/skills/notes/SKILL.md: |
      ---
      description: Drafts release notes. Use when the user prepares a release.
      ---

      Group the changes by area.
  repair:
    .claude/skills: { link: ../shared/skills }
  at: .claude/skills:1
  effect: The link points into .claude/, where there is no such folder, so no skill loads.
  probe:
    works: { init: skills, has: notes }

- title: CLAUDE.md links to a file that was renamed
  files:
    CLAUDE.md: { link: docs/agent-guide.md }
    docs/guide.md: Freeze the clock in every test.
  repair:
    CLAUDE.md: { link: docs/guide.md }
  at: CLAUDE.md:1
  effect: No instructions are loaded.
  probe:
    works: { sent: Freeze the clock }

- title: Link to a skill that an install supplies
  files:
    .gitignore: /.installed/
    CLAUDE.md: Freeze the clock in every test.
    .claude/skills/notes: { link: ../../.installed/notes }
  effect: The skill loads once the install has filled the ignored folder.

- title: Link to an agent that is kept outside the repository
  files:
    CLAUDE.md: Freeze the clock in every test.
    .claude/agents/scout.md: { link: /opt/team-agents/scout.md }
  effect: The agent loads on the machines that have that folder.

- title: Link to a folder of agents that was renamed
  files:
    .claude/agents/team: { link: ../../shared/team }
    shared/agents/scout.md: |
      ---
      name: scout
      description: Finds where a feature lives. Use for questions about the code.
      ---

      Report file names with line numbers.
  repair:
    .claude/agents/team: { link: ../../shared/agents }
  at: .claude/agents/team:1
  effect: None of its agents load.
  probe:
    works: { init: agents, has: scout }

- title: Link into a submodule that is not checked out
  files:
    .gitmodules: |
      [submodule "kit"]
        path = kit
        url = ../kit.git
    CLAUDE.md: Freeze the clock in every test.
    .claude/skills/notes: { link: ../../kit/skills/notes }
  effect: The skill loads once the submodule is checked out.

- title: Broken AGENTS.md link beside a CLAUDE.md
  files:
    CLAUDE.md: Freeze the clock in every test.
    AGENTS.md: { link: docs/agents.md }
  also: [file-broken-link]
  effect: Claude Code loads CLAUDE.md. Only other tools lose their instructions.
  probe:
    works: { sent: Freeze the clock }
