- title: Read-only project that denies only Edit
  files:
    .claude/settings.json: |
      {
        "permissions": { "deny": ["Edit"] }
      }
  repair:
    .claude/settings.json:
      replace: '"Edit"'
      with: '"Edit", "Write"'
  at: .claude/settings.json:2
  effect: Write still creates and replaces files.
  probe:
    args: [--permission-mode, acceptEdits]
    turns:
      - tool: Write
        input: { file_path: '{{project}}/notes.txt', content: x }
    works: { missing: notes.txt }

- title: Edit with a path
  files:
    .claude/settings.json: |
      {
        "permissions": { "deny": ["Edit(**)"] }
      }
  effect: The rule governs Write too.
