# A fault often spans files, such as a hook and its script, so the whole repository is audited.
- id: claire-audit
  name: claire audit
  description: Finds what is broken in the Claude Code set-up. Needs Node 20 or later.
  entry: bin/claire audit --pre-commit
  language: script
  stages: [pre-commit]
  minimum_pre_commit_version: 3.2.0
  pass_filenames: false
  always_run: true

- id: claire-commit-check
  name: claire commit check
  description: Checks the commit message against the repository's convention. Needs Node 20 or later.
  entry: bin/claire commit check --file
  language: script
  stages: [commit-msg]
  always_run: true
