- title: Random value under a telling name
  files:
    .claude/settings.json: |
      {
        "env": {
          "TRACKER_API_KEY": "{{random:32}}"
        }
      }
  repair:
    .claude/settings.json: |
      {}
  at: .claude/settings.json:3
  effect: The value lies in the file as plain text.

- title: Bearer token in a rule
  files:
    .claude/rules/api.md: |
      Send `Authorization: Bearer {{random:40}}` with each call.
  repair:
    .claude/rules/api.md:
      replace: '{{random:40}}'
      with: '$API_TOKEN'
  at: .claude/rules/api.md:1
  effect: The value is sent to the model in every session.

- title: Random values under other names
  files:
    .claude/settings.json: |
      {
        "env": {
          "BUILD_SHA": "{{random:40}}",
          "CACHE_KEY": "{{random:32}}",
          "STRIPE_PUBLIC_KEY": "{{random:24}}"
        }
      }
  effect: None of them is secret.

- title: Sample in a skill's reference
  files:
    .claude/skills/login/SKILL.md: |
      ---
      description: Signs in. Use when a login is needed.
      ---

      See references/form.md.
    .claude/skills/login/references/form.md: |
      "password": "{{random:20}}"
  also: [credential-suspected]
  effect: Nothing leaks.

- title: Code that tests for a password
  files:
    CLAUDE.md: |
      ```js
      const hasPass = !!options.proxyPass2;
      ```
  effect: There is no value in it.
