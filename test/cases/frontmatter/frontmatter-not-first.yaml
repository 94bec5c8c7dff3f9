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

- title: Empty line above frontmatter that approves a command
  files:
    .claude/skills/notes/SKILL.md:
      {
        text: "\n---\ndescription: Drafts release notes. Use before a release.\nallowed-tools: Bash(git push *)\n---\nGroup the changes by area.\n",
      }
  repair:
    .claude/skills/notes/SKILL.md: { replace: "\n---\ndescription", with: "---\ndescription" }
  at: .claude/skills/notes/SKILL.md:2
  effect: No field applies. The fix also approves the command, so it is unsafe.
  probe:
    works: { sent: Use before a release }

- title: Comment above the frontmatter of a command with an old model
  files:
    .claude/commands/notes.md: |
      <!-- Ask the docs team first. -->
      ---
      description: Drafts release notes. Use before a release.
      model: claude-opus-4-1
      ---
      Group the changes by area.
  repair:
    .claude/commands/notes.md: { replace: "<!-- Ask the docs team first. -->\n", with: '' }
  at: .claude/commands/notes.md:2
  effect: "The command runs on the session's model. The fix changes that, so it is unsafe."
  probe:
    works: { sent: Use before a release }

- title: Comment above an agent that is named like a built-in
  files:
    .claude/agents/explore.md: |
      <!-- Draft -->
      ---
      name: Explore
      description: Reviews a change. Use after code is written.
      ---
      You review code and report problems.
  repair:
    .claude/agents/explore.md: { replace: "<!-- Draft -->\n", with: '' }
  at: .claude/agents/explore.md:2
  effect: It is not loaded. The fix replaces the built-in agent, so it is unsafe.
  probe:
    works: { sent: Use after code is written }

- title: Agent retired with a line above its frontmatter
  files:
    .claude/agents/archive/scout.md: |
      # Retired
      ---
      name: scout
      description: Reviews a change. Use after code is written.
      ---
      You review code and report problems.
    .claude/agents/reviewer.md: |
      ---
      name: reviewer
      description: Reviews a change. Use after code is written.
      ---
      You review code and report problems.
  effect: It does not load, as its author meant.
  probe:
    works: { init: agents, has: reviewer }

- title: Heading above paths that a formatter has spaced out
  files:
    .claude/rules/api.md: |
      # Routes

      ---
      paths:

      - "api/**"
      - "server/**"

      ---

      Name routes in the plural.
    api/users.ts: |
      export {};
    server/main.ts: |
      export {};
  repair:
    .claude/rules/api.md: { replace: "# Routes\n\n", with: '' }
  at: .claude/rules/api.md:3
  effect: The rule loads in every session.
  probe:
    works: { notSent: Name routes in the plural }
