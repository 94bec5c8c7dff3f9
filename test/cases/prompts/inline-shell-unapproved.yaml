- title: Inline shell runs a project script with no allowed-tools
  files:
    scripts/coverage.sh:
      text: |
        #!/bin/sh
        echo "lines covered 81"
      executable: true
    .claude/commands/coverage.md: |
      ---
      description: Report test coverage and suggest what to test next
      ---

      Coverage: !`./scripts/coverage.sh`

      Suggest the most valuable test to add.
  repair:
    .claude/commands/coverage.md: |
      ---
      description: Report test coverage and suggest what to test next
      allowed-tools: Bash(./scripts/coverage.sh)
      ---

      Coverage: !`./scripts/coverage.sh`

      Suggest the most valuable test to add.
  at: .claude/commands/coverage.md:5
  effect: The permission check fails and the whole command is aborted.
  probe:
    prompt: /coverage
    works: { sent: lines covered 81 }

- title: allowed-tools covers a different command than the inline one
  root: plugin
  files:
    .claude-plugin/plugin.json: |
      {
        "name": "writing",
        "version": "1.0.0",
        "description": "Article drafting helpers",
        "author": { "name": "Example Team" }
      }
    skills/start-draft/SKILL.md: |
      ---
      name: start-draft
      description: Sets up a folder for a new article draft. Use when the user begins an article.
      allowed-tools: Bash(git status *)
      ---

      !`mkdir -p drafts`

      Outline the article in the drafts folder.
  repair:
    skills/start-draft/SKILL.md:
      replace: 'allowed-tools: Bash(git status *)'
      with: 'allowed-tools: Bash(git status *), Bash(mkdir *)'
  at: skills/start-draft/SKILL.md:7
  effect: The permission check fails and the whole skill is aborted.
  probe:
    prompt: /writing:start-draft
    works: { sent: Outline the article in the drafts }

- title: Read-only inline shell with no allowed-tools
  files:
    .claude/commands/where.md: |
      ---
      description: Describe the state of the working tree
      ---

      State: !`git status --short --branch`

      Describe this in one sentence.
  effect: Read-only commands need no grant, so the output is inserted.
  probe:
    prompt: /where
    works: { sent: 'State: ## No commits yet' }

- title: Quotes in the command and none in the rule
  files:
    .claude/commands/notes.md: |
      ---
      description: Draft release notes
      allowed-tools:
        - Bash(sh ${CLAUDE_PROJECT_DIR}/notes.sh)
      ---

      State: !`sh "${CLAUDE_PROJECT_DIR}/notes.sh"`
    notes.sh:
      text: |
        #!/bin/sh
        echo "Staging is frozen."
      executable: true
  repair:
    .claude/commands/notes.md:
      replace: '"${CLAUDE_PROJECT_DIR}/notes.sh"'
      with: ${CLAUDE_PROJECT_DIR}/notes.sh
  at: .claude/commands/notes.md:7
  effect: The rule does not match, and the command is aborted.

- title: One stage of a pipeline is not covered
  files:
    .claude/commands/notes.md: |
      ---
      description: Draft release notes
      allowed-tools: [Bash(./notes.sh)]
      ---

      First: !`./notes.sh | awk 'NR==1'`
    notes.sh:
      text: |
        #!/bin/sh
        echo "Staging is frozen."
      executable: true
  repair:
    .claude/commands/notes.md:
      replace: awk 'NR==1'
      with: head -1
  at: .claude/commands/notes.md:6
  effect: The command is aborted.

- title: Command that the settings allow
  files:
    .claude/commands/notes.md: |
      ---
      description: Draft release notes
      ---

      State: !`./notes.sh 2>&1 | head -1`
    .claude/settings.json: |
      { "permissions": { "allow": ["Bash(./notes.sh:*)"] } }
    notes.sh:
      text: |
        #!/bin/sh
        echo "Staging is frozen."
      executable: true
  effect: It runs.

- title: Git in another folder
  files:
    .claude/commands/notes.md: |
      ---
      description: Draft release notes
      ---

      State: !`git -C . status --short`
  repair:
    .claude/commands/notes.md: { replace: -C . status, with: status }
  at: .claude/commands/notes.md:5
  effect: The command is aborted.
  probe:
    prompt: /notes
    args: [--permission-mode, default]
    works: { sent: 'State: ' }

- title: Code given to an interpreter
  files:
    .claude/commands/version.md: |
      ---
      description: Shows the version
      allowed-tools: Read
      ---

      Version: !`node -e "console.log(1)"`
  repair:
    .claude/commands/version.md:
      { replace: '!`node -e "console.log(1)"`', with: 'read it from the manifest.' }
  at: .claude/commands/version.md:6
  effect: The command aborts, and a rule for "node -e" would approve any code.

- title: Two programs on one line
  files:
    .claude/commands/pr.md: |
      ---
      description: Shows the request
      allowed-tools: Read
      ---

      Request: !`gh pr view || glab mr view`
  repair:
    .claude/commands/pr.md: { replace: 'Read', with: 'Bash(gh pr view), Bash(glab mr view)' }
  at: .claude/commands/pr.md:6
  effect: It aborts until both are allowed.
