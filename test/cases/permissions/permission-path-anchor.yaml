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
