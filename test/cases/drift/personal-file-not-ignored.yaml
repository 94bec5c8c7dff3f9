- title: Personal memory that nothing ignores
  files:
    .gitignore: |
      dist/
    CLAUDE.local.md: My sandbox runs on port 4100.
  repair:
    .gitignore: |
      dist/
      CLAUDE.local.md
  at: CLAUDE.local.md:1
  effect: The next "git add ." takes it in.

- title: Local settings that an exception lets back in
  files:
    .gitignore: |
      .claude/*
      !.claude/settings*.json
    .claude/settings.local.json: '{}'
  repair:
    .gitignore: { replace: 'settings*', with: settings }
  at: .claude/settings.local.json:1
  effect: The next "git add ." takes it in.

- title: Ignored by the user's own ignore file
  files:
    .git/config: |
      [core]
      excludesFile = ../home/ignore
    ~/ignore: '*.local.md'
    CLAUDE.local.md: My sandbox runs on port 4100.
  effect: Git leaves it out.
