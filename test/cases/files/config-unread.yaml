- title: Configuration with the extension .yml
  files:
    .claude/claire.yml: &config |
      audit:
        ignore: ["drafts/**"]
  repair:
    .claude/claire.yaml: { from: .claude/claire.yml }
  at: .claude/claire.yml:1
  effect: Nothing is ignored.

- title: Configuration at the top of the project
  files:
    claire.yaml: *config
  repair:
    .claude/claire.yaml: { from: claire.yaml }
  at: claire.yaml:1
  effect: Nothing is ignored.
