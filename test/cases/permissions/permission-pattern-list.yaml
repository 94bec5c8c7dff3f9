- title: Several commands inside one Bash rule
  files:
    .claude/settings.json: |
      {
        "permissions": { "allow": ["Bash(mkdir:*, touch:*)"] }
      }
  repair:
    .claude/settings.json:
      replace: '"permissions": { "allow": ["Bash(mkdir:*, touch:*)"] }'
      with: '"permissions": { "allow": ["Bash(mkdir:*)", "Bash(touch:*)"] }'
  at: .claude/settings.json:2
  effect: The text is one pattern that matches neither command.
  probe:
    args: [--permission-mode, default]
    turns:
      - tool: Bash
        input: { command: mkdir assets }
    works: { exists: assets }

- title: Brace list in a Read rule
  files:
    .claude/settings.json: |
      {
        "permissions": { "deny": ["Read(**/*.{dump,bak})"] }
      }
    db/orders.dump: |
      order,persimmon
  repair:
    .claude/settings.json:
      replace: '"permissions": { "deny": ["Read(**/*.{dump,bak})"] }'
      with: '"permissions": { "deny": ["Read(**/*.dump)", "Read(**/*.bak)"] }'
  at: .claude/settings.json:2
  effect: Braces are not expanded, so the file can be read.
  probe:
    args: [--permission-mode, default]
    turns:
      - tool: Read
        input: { file_path: '{{project}}/db/orders.dump' }
    works: { notSent: persimmon }

- title: Lists in other spellings
  files:
    .claude/settings.json: |
      {
        "permissions": {
          "deny": [
            "Bash(rm, sudo)",
            "Bash(curl:*|wget:*)",
            "Bash(git push, git reset)",
            "Read(.env, *.pem)",
            "WebFetch(domain:a.test,b.test)"
          ]
        }
      }
  repair:
    .claude/settings.json: |
      {
        "permissions": { "deny": ["Bash(rm *)"] }
      }
  at:
    - .claude/settings.json:4
    - .claude/settings.json:5
    - .claude/settings.json:6
    - .claude/settings.json:7
    - .claude/settings.json:8
  effect: Each is one pattern that matches nothing.

- title: Comma list in allowed-tools
  files:
    .claude/skills/tidy/SKILL.md: |
      ---
      name: tidy
      description: Tidies the build folders. Use when they are cluttered.
      allowed-tools: Read, Bash(mkdir:*, touch:*)
      ---

      Tidy the build folders.
  repair:
    .claude/skills/tidy/SKILL.md:
      replace: mkdir:*, touch
      with: mkdir:*), Bash(touch
  at: .claude/skills/tidy/SKILL.md:4
  effect: Neither command is granted.
  probe:
    prompt: /tidy
    args: [--permission-mode, default]
    turns:
      - tool: Bash
        input: { command: touch out }
    works: { exists: out }

- title: Commas and pipes that belong to a command or a name
  files:
    .claude/settings.json: |
      {
        "permissions": {
          "allow": [
            "Bash(cut -d, -f1 *)",
            "Bash(gh pr view --json title,body)",
            "Bash(mkdir -p src/{a,b})",
            "Bash(gh pr list --json number,title:*)"
          ],
          "deny": [
            "Bash(curl * | sh)",
            "Bash(wget *|bash)",
            "Read(clients/Smith, John/**)"
          ]
        }
      }
  effect: Each is matched as written.

- title: Lists of things that need no approval
  files:
    .claude/skills/tidy/SKILL.md: |
      ---
      name: tidy
      description: Tidies the build folders. Use when they are cluttered.
      allowed-tools: Bash(git status:*, git diff:*), Read(**/*.{ts,js})
      ---

      Tidy the build folders.
  effect: Nothing is lost.

- title: List whose fix would overrule an allow rule
  files:
    .claude/settings.json: |
      {
        "permissions": { "allow": ["Read(ca.pem)"], "deny": ["Read(*.{pem,key})"] }
      }
  repair:
    .claude/settings.json: |
      {
        "permissions": { "deny": ["Read(*.pem)", "Read(*.key)"] }
      }
  at: .claude/settings.json:2
  effect: Neither kind of file is protected.

- title: List of commands that write with some arguments
  files:
    .claude/settings.json: |
      {
        "permissions": { "allow": ["Bash(git tag:*, git branch:*)"] }
      }
  repair:
    .claude/settings.json:
      replace: ', git'
      with: ')", "Bash(git'
  at: .claude/settings.json:2
  effect: Creating a tag or a branch needs approval.
