- title: Plugin skill whose frontmatter has no closing fence
  root: plugin
  files:
    .claude-plugin/plugin.json: |
      {
        "name": "access-kit",
        "version": "1.0.0",
        "description": "Accessibility helpers",
        "author": { "name": "Example Team" }
      }
    skills/alt-text/SKILL.md: |
      ---
      name: alt-text
      description: Writes alternative text for images. Use when a page gains a picture or chart.

      # Alt text

      Say what the image shows in one sentence.
  repair:
    skills/alt-text/SKILL.md: |
      ---
      name: alt-text
      description: Writes alternative text for images. Use when a page gains a picture or chart.
      ---

      # Alt text

      Say what the image shows in one sentence.
  at: skills/alt-text/SKILL.md:1
  effect: No field is read, so the skill is never offered to the model.
  probe:
    works: { sent: Writes alternative text for images }

- title: No closing fence, and a rule further down
  files:
    .claude/agents/reviewer.md: |
      ---
      name: reviewer
      description: Reviews a change. Use after code is written.

      # Reviewer

      You review code and report problems.

      ---

      Be brief.
  repair:
    .claude/agents/reviewer.md:
      replace: "written.\n"
      with: "written.\n---\n"
  at: .claude/agents/reviewer.md:1
  effect: The text up to the rule is taken for frontmatter, and the agent is not loaded.
  probe:
    works: { init: agents, has: reviewer }

- title: Closing fence of two dashes
  files:
    .claude/agents/reviewer.md: |
      ---
      name: reviewer
      description: Reviews a change. Use after code is written.
      --
      You review code and report problems.
  repair:
    .claude/agents/reviewer.md:
      replace: "\n--\n"
      with: "\n---\n"
  at: .claude/agents/reviewer.md:1
  effect: The agent is not loaded.

- title: No closing fence, and a table further down
  files:
    .claude/skills/notes/SKILL.md: |
      ---
      description: Drafts release notes. Use before a release.

      Use these headings.

      | Kind | Heading |
      |---|---|
  repair:
    .claude/skills/notes/SKILL.md:
      replace: "release.\n"
      with: "release.\n---\n"
  at: .claude/skills/notes/SKILL.md:1
  effect: Every field is dropped.

- title: Comment among the fields
  files:
    .claude/agents/reviewer.md: |
      ---
      name: reviewer
      description: Reviews a change. Use after code is written.

      # Cheap and fast
      model: haiku
      ---
      You review code and report problems.
  effect: It is a YAML comment.

- title: Command that opens with a rule
  files:
    .claude/commands/notes.md: |
      ---

      Group the changes by area.
  effect: There are no fields to lose.
  probe:
    prompt: /notes
    works: { sent: Group the changes by area }

- title: No closing fence under a description that goes on at the margin
  files:
    .claude/skills/notes/SKILL.md: |
      ---
      description: Drafts release notes.
      Use before a release.

      Group the changes by area.
  repair:
    .claude/skills/notes/SKILL.md: |
      ---
      description: Drafts release notes. Use before a release.
      ---
      Group the changes by area.
  at: .claude/skills/notes/SKILL.md:1
  effect: No field applies. Where the fields end is a guess, so the fix is unsafe.
  probe:
    works: { sent: 'notes: Drafts release notes' }
