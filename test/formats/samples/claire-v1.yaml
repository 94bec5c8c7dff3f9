version: 1
audit:
  ignore: ['vendor/**']
  onWrite: false
  rules: { skill-extra-docs: off }
  naming: { skill: '^[a-z-]+$', command: '^[a-z-]+$', agent: '-agent$' }
  overrides:
    - files: ['legacy/**']
      containing: TODO
      rules: { json-syntax: warning }
docs:
  terms: { whitelist: allow list }
commit: &commit
  conventional: true
  types: [feat, fix]
  scopes: [api, web]
  requireScope: true
  maxSubjectLength: 72
  maxDescriptionLength: 60
  maxBodyLineLength: 100
  allowCapital: true
  allowFullStop: true
  pairBreaking: false
  trailer: Signed-off-by
task:
  maxRounds: 5
gate:
  checks:
    - { name: test, run: npm test, when: ['src/**'], timeout: 60 }
  obligations: { tests: true, docs: true, exclude: ['*.config.*'] }
  maxBlocks: 1
guard:
  destructive: true
  rules:
    rm-root: deny
    rm-home: deny
    rm-project: deny
    rm-git-dir: deny
    rm-vital-folder: deny
    rm-unset-variable: ask
    git-reset-hard: ask
    git-clean: ask
    git-checkout-discard: ask
    git-restore-discard: ask
    git-worktree-force-remove: ask
    git-stash-clear: ask
    git-stash-drop: off
    git-branch-force-delete: off
    git-reflog-expire: ask
    git-force-push: deny
    git-push-delete: ask
    device: deny
    sql-drop: deny
    sql-delete-all: ask
  overrides:
    - folder: ~/scratch
      rules: { git-clean: off }
  protect: ['.env', 'db/migrations/**']
  packageManager: [pnpm, uv]
  prefer: { grep: rg }
  commitMessages: *commit
  gitHooks: true
  secrets: true
afterEdit:
  - { name: format, when: '**/*.ts', run: 'npx prettier --write {file}', timeout: 10 }
  - { when: ['**/*.css'], forbid: '!important', message: Raise the specificity. }
