- title: Agent metadata in a fenced block under the title
  files:
    .claude/agents/pricing-panel.md: |
      # Pricing panel

      ```yaml
      name: pricing-panel
      description: Weighs a proposed price change from several angles. Use when the user asks whether to change a price.
      ```

      You argue for and against the change, then recommend one course.
  repair:
    .claude/agents/pricing-panel.md: |
      ---
      name: pricing-panel
      description: Weighs a proposed price change from several angles. Use when the user asks whether to change a price.
      ---

      # Pricing panel

      You argue for and against the change, then recommend one course.
  at: .claude/agents/pricing-panel.md:3
  effect: The file has no frontmatter, so no agent is made from it.
  probe:
    works: { init: agents, has: pricing-panel }

- title: Whole skill wrapped in a code block
  files:
    .claude/skills/notes/SKILL.md: |
      ```markdown
      ---
      description: Drafts release notes. Use before a release.
      ---
      Write the notes in the past tense.
      ```
  repair:
    .claude/skills/notes/SKILL.md: |
      ---
      description: Drafts release notes. Use before a release.
      ---
      Write the notes in the past tense.
  at: .claude/skills/notes/SKILL.md:1
  effect: No field is read.

- title: Frontmatter wrapped in a code block
  files:
    .claude/agents/reviewer.md: |
      ```yaml
      ---
      name: reviewer
      description: Reviews a change. Use after code is written.
      ---
      ```
      You review code and report problems.
  repair:
    .claude/agents/reviewer.md: |
      ---
      name: reviewer
      description: Reviews a change. Use after code is written.
      ---
      You review code and report problems.
  at: .claude/agents/reviewer.md:1
  effect: The agent is not loaded.

- title: Rule that opens with a sample of OpenAPI
  files:
    .claude/rules/api.md: |
      # Routes

      ```yaml
      paths:
        /users: {}
      ```
  effect: The sample is part of the body.

- title: Command that opens with a sample that has a description
  files:
    .claude/commands/notes.md: |
      # Write an action

      ```yaml
      name: Greet
      description: Says hello
      ```

      Copy this form.
  also: [frontmatter-in-code-fence]
  effect: The sample reaches Claude as text.
  probe:
    prompt: /notes
    works: { sent: Says hello }
