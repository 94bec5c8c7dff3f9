- title: Empty line above the opening fence of a skill
  files:
    .claude/skills/changelog-entry/SKILL.md: |

      ---
      name: changelog-entry
      description: Adds an entry to the changelog. Use when a change is visible to customers.
      ---

      Write the entry in the past tense under the Unreleased heading.
  repair:
    .claude/skills/changelog-entry/SKILL.md: |
      ---
      name: changelog-entry
      description: Adds an entry to the changelog. Use when a change is visible to customers.
      ---

      Write the entry in the past tense under the Unreleased heading.
  at: .claude/skills/changelog-entry/SKILL.md:2
  effect: The frontmatter is not read and the skill is described to the model as "---".
  probe:
    works: { sent: Adds an entry to the changelog }

- title: Licence comment above the frontmatter of an agent
  files:
    .claude/agents/dependency-auditor.md: |
      <!-- SPDX-License-Identifier: MIT -->
      ---
      name: dependency-auditor
      description: Looks for outdated or unused dependencies. Use before a release.
      ---

      You audit dependency manifests and report what can be upgraded or dropped.
  repair:
    .claude/agents/dependency-auditor.md: |
      ---
      name: dependency-auditor
      description: Looks for outdated or unused dependencies. Use before a release.
      ---

      You audit dependency manifests and report what can be upgraded or dropped.
  at: .claude/agents/dependency-auditor.md:2
  effect: The agent is not loaded.
  probe:
    works: { init: agents, has: dependency-auditor }

- title: Heading above the frontmatter of a command
  files:
    .claude/commands/notes.md: |
      # Notes

      ---
      description: Drafts release notes. Use before a release.
      ---
      Write the notes in the past tense.
  repair:
    .claude/commands/notes.md: |
      ---
      description: Drafts release notes. Use before a release.
      ---
      Write the notes in the past tense.
  at: .claude/commands/notes.md:3
  effect: No field is read.

- title: Chat reply left above an agent
  files:
    .claude/agents/reviewer.md: |
      Here is your agent:

      ---
      name: reviewer
      description: Reviews a change. Use after code is written.
      ---
      You review code and report problems.
  repair:
    .claude/agents/reviewer.md: |
      ---
      name: reviewer
      description: Reviews a change. Use after code is written.
      ---
      You review code and report problems.
  at: .claude/agents/reviewer.md:3
  effect: The agent is not loaded.

- title: Space before the opening fence of a rule
  files:
    .claude/rules/api.md: |2
       ---
      paths: src/**
      ---
      Validate every input.
  repair:
    .claude/rules/api.md:
      replace: ' ---'
      with: ---
  at: .claude/rules/api.md:1
  effect: The rule loads in every session.

- title: Byte-order mark before the fence
  files:
    .claude/agents/reviewer.md:
      text: |
        ---
        name: reviewer
        description: Reviews a change. Use after code is written.
        ---
        You review code and report problems.
      bom: true
  effect: The mark is skipped.

- title: Command that shows frontmatter as a template
  files:
    .claude/commands/notes.md: |
      Start each page like this:

      ---
      description: One line
      ---
  effect: The template is part of the body.

- title: Rule under a heading of a command
  files:
    .claude/commands/notes.md: |
      # Notes

      ---

      Context: the last release.
  effect: It is ordinary Markdown.
