- title: Folder protected by a Write rule with a path
  files:
    .claude/settings.json: |
      {
        "permissions": { "deny": ["Write(**/generated/*)"] }
      }
  repair:
    .claude/settings.json:
      replace: '"permissions": { "deny": ["Write(**/generated/*)"] }'
      with: '"permissions": { "deny": ["Edit(**/generated/*)"] }'
  at: .claude/settings.json:2
  effect: File paths are checked against Edit rules only, so the file is written.
  probe:
    args: [--permission-mode, acceptEdits]
    turns:
      - tool: Write
        input: { file_path: '{{project}}/src/generated/client.ts', content: "x\n" }
    works: { missing: src/generated/client.ts }

- title: Allow rule with a path on Write
  files:
    .claude/settings.local.json: |
      {
        "permissions": { "allow": ["Bash(npm run docs)", "Write(docs/**)"] }
      }
  repair:
    .claude/settings.local.json:
      replace: '"permissions": { "allow": ["Bash(npm run docs)", "Write(docs/**)"] }'
      with: '"permissions": { "allow": ["Bash(npm run docs)", "Edit(docs/**)"] }'
  at: .claude/settings.local.json:2
  effect: Path rules on Write are never consulted, so the write still needs approval.
  probe:
    args: [--permission-mode, default]
    turns:
      - tool: Write
        input: { file_path: '{{project}}/docs/intro.md', content: "x\n" }
    works: { exists: docs/intro.md }

- title: Write with a path in allowed-tools
  files:
    .claude/skills/tidy/SKILL.md: |
      ---
      name: tidy
      description: Tidies the build folders. Use when they are cluttered.
      allowed-tools: Write(docs/**)
      ---

      Tidy the build folders.
  repair:
    .claude/skills/tidy/SKILL.md:
      replace: Write(
      with: Edit(
  at: .claude/skills/tidy/SKILL.md:4
  effect: The write still needs approval.

- title: Paths on the other file tools
  files:
    .claude/settings.json: |
      {
        "permissions": {
          "deny": [
            "Grep(./secrets/**)",
            "Glob(./vault/**)",
            "MultiEdit(./dist/**)",
            "NotebookEdit(*.ipynb)"
          ]
        }
      }
  repair:
    .claude/settings.json: |
      {
        "permissions": { "deny": ["Read(./secrets/**)"] }
      }
  at:
    - .claude/settings.json:4
    - .claude/settings.json:5
    - .claude/settings.json:6
    - .claude/settings.json:7
  effect: None of them is consulted.

- title: Write rules beside rules that cover their paths
  files:
    .claude/settings.json: |
      {
        "permissions": {
          "allow": ["Glob(**)", "Write(*)"],
          "deny": [
            "Write(./dist/*.js)",
            "Edit(dist/**)",
            "Write(.env.local)",
            "Read(.env*)"
          ]
        }
      }
  effect: The Edit and Read rules stop both writes.
  probe:
    args: [--permission-mode, acceptEdits]
    turns:
      - tool: Write
        input: { file_path: '{{project}}/dist/app.js', content: x }
      - tool: Write
        input: { file_path: '{{project}}/.env.local', content: x }
    works: [{ missing: dist/app.js }, { missing: .env.local }]

- title: Write rule whose path has a mistake too
  files:
    .claude/settings.json: |
      {
        "permissions": { "deny": ["Write(/etc/**)"] }
      }
  repair:
    .claude/settings.json:
      replace: 'Write(/'
      with: 'Edit(//'
  at: .claude/settings.json:2
  effect: The rule is not consulted, and its path would start at the project root.

- title: Allowed path while edits are accepted anyway
  files:
    .claude/settings.json: |
      {
        "permissions": { "defaultMode": "acceptEdits", "allow": ["Write(docs/**)"] }
      }
  effect: The write needs no approval.
  probe:
    turns:
      - tool: Write
        input: { file_path: '{{project}}/docs/a.md', content: x }
    works: { exists: docs/a.md }

- title: Path in allowed-tools that the project's settings allow
  files:
    .claude/skills/tidy/SKILL.md: |
      ---
      name: tidy
      description: Tidies the build folders. Use when they are cluttered.
      allowed-tools: Write(docs/**)
      ---

      Tidy the build folders.
    .claude/settings.json: |
      {
        "permissions": { "allow": ["Edit(docs/**)"] }
      }
  effect: The Edit rule allows the write.
  probe:
    prompt: /tidy
    args: [--permission-mode, default]
    turns:
      - tool: Write
        input: { file_path: '{{project}}/docs/a.md', content: x }
    works: { exists: docs/a.md }

- title: Write on a kind of file, which may only forbid new ones
  files:
    .claude/settings.json: |
      { "permissions": { "deny": ["Write(docs/*.md)"] } }
  repair:
    .claude/settings.json: { replace: 'Write(', with: 'Edit(' }
  at: .claude/settings.json:1
  effect: The rule is never consulted.
