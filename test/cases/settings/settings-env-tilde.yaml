- title: Home folder written as a tilde
  files:
    .claude/settings.json: |
      {
        "env": { "CACHE_DIR": "~/cache" }
      }
  repair:
    .claude/settings.json:
      replace: ~/cache
      with: /var/cache/app
  at: .claude/settings.json:2
  effect: Programs see a folder named "~".
