- title: Temporary folder with one slash
  files:
    .claude/settings.json: |
      {
        "permissions": { "allow": ["Edit(/tmp/**)"] }
      }
  repair:
    .claude/settings.json:
      replace: '"Edit(/tmp/**)"'
      with: '"Edit(//tmp/**)"'
  at: .claude/settings.json:2
  effect: The rule is for the project's own tmp folder.

- title: Project path in user settings
  root: user
  files:
    settings.json: |
      {
        "permissions": { "deny": ["Read(/private/**)"] }
      }
    ../../project/private/plan.txt: |
      Codename marmalade
  repair:
    settings.json:
      replace: (/private
      with: (./private
  at: settings.json:2
  effect: The path starts at the config folder, so the file can be read.
  probe:
    args: [--permission-mode, default]
    turns:
      - tool: Read
        input: { file_path: '{{project}}/private/plan.txt' }
    works: { notSent: marmalade }

- title: Project that has a tmp folder
  files:
    .claude/settings.json: |
      {
        "permissions": { "allow": ["Edit(/tmp/**)"] }
      }
    tmp/.keep: ''
  effect: The rule is for that folder.

- title: Protected directory that exists only further down
  files:
    .claude/settings.json: |
      {
        "permissions": { "deny": ["Edit(/generated/**)"] }
      }
    sdk/src/generated/api.ts: |
      export {};
  repair:
    .claude/settings.json:
      replace: '/generated'
      with: '/sdk/src/generated'
  at: .claude/settings.json:2
  effect: The rule starts at the project root, so the file is written.
  probe:
    args: [--permission-mode, acceptEdits]
    turns:
      - tool: Write
        input: { file_path: '{{project}}/sdk/src/generated/new.ts', content: x }
    works: { missing: sdk/src/generated/new.ts }

- title: Path of two segments that starts inside a package
  files:
    .claude/settings.json: |
      {
        "permissions": { "deny": ["Edit(db/migrations/*.sql)"] }
      }
    api/db/migrations/001.sql: |
      select 1;
  repair:
    .claude/settings.json:
      replace: 'db/'
      with: 'api/db/'
  at: .claude/settings.json:2
  effect: A path with a slash inside starts at the project root, so the file is written.
  probe:
    args: [--permission-mode, acceptEdits]
    turns:
      - tool: Write
        input: { file_path: '{{project}}/api/db/migrations/002.sql', content: x }
    works: { missing: api/db/migrations/002.sql }

- title: Paths that match at any depth, or that git ignores at the root
  files:
    .claude/settings.json: |
      {
        "permissions": { "deny": ["Edit(./generated/**)", "Edit(/dist/**)"] }
      }
    .gitignore: |
      /dist/
    sdk/generated/api.ts: |
      export {};
    sdk/dist/api.js: |
      export {};
  effect: The first rule matches further down, and the second is for build output.
  probe:
    args: [--permission-mode, acceptEdits]
    turns:
      - tool: Write
        input: { file_path: '{{project}}/sdk/generated/new.ts', content: x }
    works: { missing: sdk/generated/new.ts }
