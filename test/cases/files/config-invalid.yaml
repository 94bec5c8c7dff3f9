- title: Misspelled rule id
  files:
    .claude/claire.yaml: |
      audit:
        rules: { skill-nestd: off }
  repair:
    .claude/claire.yaml: { replace: nestd, with: nested }
  at: .claude/claire.yaml:2
  effect: The rule stays on.

- title: Misspelled key and a severity that does not exist
  files:
    .claude/claire.yaml: |
      audit:
        ignores: ["vendor/**"]
        rules: { skill-nested: warn }
  repair:
    .claude/claire.yaml: |
      audit:
        ignore: ["vendor/**"]
        rules: { skill-nested: warning }
  at: [.claude/claire.yaml:2, .claude/claire.yaml:3]
  effect: Both entries are skipped.

- title: Unquoted pattern that starts with a star
  files:
    .claude/claire.yaml: |
      audit:
        ignore:
          - **/drafts
  repair:
    .claude/claire.yaml: { replace: '**/drafts', with: '"**/drafts"' }
  at: .claude/claire.yaml:3
  effect: None of the file applies.

- title: A file of comments alone
  files:
    .claude/claire.yaml: '# Nothing is set yet.'
  effect: The defaults apply.

- title: A naming pattern that is no regular expression
  files:
    .claude/claire.yaml: |
      audit:
        naming:
          skill: '^(ski-'
  repair:
    .claude/claire.yaml:
      replace: '(ski'
      with: 'ski'
  at: .claude/claire.yaml:3
  effect: No name is checked.
