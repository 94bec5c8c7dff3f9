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
