- title: Variable in a path
  files:
    .claude/settings.json: |
      {
        "permissions": { "deny": ["Read($CLAUDE_PROJECT_DIR/private/**)"] }
      }
    private/plan.txt: |
      Codename marmalade
  repair:
    .claude/settings.json:
      replace: '"Read($CLAUDE_PROJECT_DIR/private/**)"'
      with: '"Read(/private/**)"'
  at: .claude/settings.json:2
  effect: The variable is not expanded, so the file can be read.
  probe:
    args: [--permission-mode, default]
    turns:
      - tool: Read
        input: { file_path: '{{project}}/private/plan.txt' }
    works: { notSent: marmalade }

- title: Backslashes, colon-star, quotes and a label
  files:
    .claude/settings.json: |
      {
        "permissions": {
          "deny": [
            "Read(private\\plan.txt)",
            "Read(private/:*)",
            "Read(\"private/**\")",
            "Read(file_path:private/**)"
          ]
        }
      }
    private/plan.txt: |
      Codename marmalade
  repair:
    .claude/settings.json: |
      {
        "permissions": { "deny": ["Read(private/**)"] }
      }
  at:
    - .claude/settings.json:4
    - .claude/settings.json:5
    - .claude/settings.json:6
    - .claude/settings.json:7
  effect: None of them matches the file.
  probe:
    args: [--permission-mode, default]
    turns:
      - tool: Read
        input: { file_path: '{{project}}/private/plan.txt' }
    works: { notSent: marmalade }

- title: The home folder by a variable
  files:
    .claude/settings.json: |
      {
        "permissions": { "deny": ["Read($HOME/.ssh/**)"] }
      }
  repair:
    .claude/settings.json:
      replace: '"Read($HOME/.ssh/**)"'
      with: '"Read(~/.ssh/**)"'
  at: .claude/settings.json:2
  effect: The variable is not expanded.

- title: Folder beside the project
  files:
    .claude/settings.json: |
      {
        "permissions": { "deny": ["Read(../home/keys/**)"] }
      }
  repair:
    .claude/settings.json:
      replace: '"Read(../home/keys/**)"'
      with: '"Read(~/keys/**)"'
  at: .claude/settings.json:2
  effect: The dots are not resolved, so the folder is not denied.
  probe:
    args: [--permission-mode, default]
    turns:
      - tool: Read
        input: { file_path: '{{home}}/keys/a.txt' }
    works: { sent: denied by your permission settings }

- title: Windows path
  files:
    .claude/settings.json: |
      {
        "permissions": { "deny": ["Read(C:\\Users\\me\\keys\\**)"] }
      }
  repair:
    .claude/settings.json:
      replace: '"Read(C:\\Users\\me\\keys\\**)"'
      with: '"Read(//c/Users/me/keys/**)"'
  at: .claude/settings.json:2
  effect: Paths are compared in their POSIX form.

- title: Escapes and dollar signs that belong to a name
  files:
    .claude/settings.json: |
      {
        "permissions": {
          "deny": [
            "Edit(app/\\[id\\]/**)",
            "Edit(routes/$slug.tsx)",
            "Read(~/.ssh/**)",
            "Read(//**/.env)",
            "Edit(pages/[...all].ts)"
          ]
        }
      }
  effect: Each matches its files.

- title: Project variable in allowed-tools
  files:
    .claude/skills/tidy/SKILL.md: |
      ---
      name: tidy
      description: Tidies the build folders. Use when they are cluttered.
      allowed-tools: Edit(/${CLAUDE_PROJECT_DIR}/docs/**)
      ---

      Tidy the build folders.
  effect: In frontmatter the variable is filled in.
  probe:
    prompt: /tidy
    args: [--permission-mode, default]
    turns:
      - tool: Write
        input: { file_path: '{{project}}/docs/a.md', content: x }
    works: { exists: docs/a.md }

- title: Unresolved path beside a rule for the whole tool
  files:
    .claude/settings.json: |
      {
        "permissions": { "allow": ["Read(../shared/**)", "Read"] }
      }
  effect: The second rule allows it.
