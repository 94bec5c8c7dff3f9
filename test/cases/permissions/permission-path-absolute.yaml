- title: Absolute path with one leading slash
  files:
    .claude/settings.json: |
      {
        "permissions": { "deny": ["Read(/home/deploy/backups/**)"] }
      }
  repair:
    .claude/settings.json:
      replace: '"permissions": { "deny": ["Read(/home/deploy/backups/**)"] }'
      with: '"permissions": { "deny": ["Read(//home/deploy/backups/**)"] }'
  at: .claude/settings.json:2
  effect: The path is taken from the project root, so the real folder is not denied.
  probe:
    args: [--permission-mode, default]
    turns:
      - tool: Read
        input: { file_path: /home/deploy/backups/monday.txt }
    works: { sent: denied by your permission settings }

- title: The plugin's folder without a second slash
  root: plugin
  files:
    skills/tidy/SKILL.md: |
      ---
      name: tidy
      description: Tidies the build folders. Use when they are cluttered.
      allowed-tools: Read(${CLAUDE_PLUGIN_ROOT}/notes/**)
      ---

      Tidy the build folders.
    .claude-plugin/plugin.json: |
      {
        "name": "kit"
      }
    notes/plan.txt: |
      Codename marmalade
  repair:
    skills/tidy/SKILL.md:
      replace: Read($
      with: Read(/$
  at: skills/tidy/SKILL.md:4
  effect: The folder is looked for inside the project, so reading needs approval.
  probe:
    prompt: /kit:tidy
    args: [--permission-mode, default]
    turns:
      - tool: Read
        input: { file_path: '{{root}}/notes/plan.txt' }
    works: { sent: marmalade }

- title: Project folders named like those of a system
  files:
    .claude/settings.json: |
      {
        "permissions": {
          "deny": [
            "Edit(/etc/**)",
            "Edit(/src/**)",
            "Read(/private/**)",
            "Read(//etc/shadow)"
          ]
        }
      }
    etc/app.conf: |
      port = 1
  effect: The paths are taken from the project root, as meant.

- title: Project variable without a second slash
  files:
    .claude/skills/tidy/SKILL.md: |
      ---
      name: tidy
      description: Tidies the build folders. Use when they are cluttered.
      allowed-tools: Edit(${CLAUDE_PROJECT_DIR}/docs/**)
      ---

      Tidy the build folders.
  repair:
    .claude/skills/tidy/SKILL.md:
      replace: 'Edit($'
      with: 'Edit(/$'
  at: .claude/skills/tidy/SKILL.md:4
  effect: The path is looked for inside the project, so the write needs approval.
  probe:
    prompt: /tidy
    args: [--permission-mode, default]
    turns:
      - tool: Write
        input: { file_path: '{{project}}/docs/a.md', content: x }
    works: { exists: docs/a.md }

- title: Directory that Claude Code saved with one slash
  files:
    .claude/settings.local.json: |
      {
        "permissions": { "allow": ["Read(/Users/kim/shop/src/**)"] }
      }
  also: [permission-path-absolute]
  effect: It is a leftover approval.

- title: Absolute path beside rules for the whole tools
  files:
    .claude/settings.json: |
      {
        "permissions": { "allow": ["Edit(/home/kim/shop/**)", "Edit", "Write"] }
      }
  effect: Every edit is allowed already.
  probe:
    args: [--permission-mode, default]
    turns:
      - tool: Write
        input: { file_path: '{{project}}/a.md', content: x }
    works: { exists: a.md }
