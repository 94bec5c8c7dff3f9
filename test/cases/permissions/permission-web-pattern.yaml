- title: 'WebFetch rule without domain:'
  files:
    .claude/settings.json: |
      {
        "permissions": { "deny": ["WebFetch(127.0.0.1)"] }
      }
  repair:
    .claude/settings.json:
      replace: '"permissions": { "deny": ["WebFetch(127.0.0.1)"] }'
      with: '"permissions": { "deny": ["WebFetch(domain:127.0.0.1)"] }'
  at: .claude/settings.json:2
  effect: The rule is skipped, so the host is not denied.
  probe:
    args: [--permission-mode, default]
    turns:
      - tool: WebFetch
        input: { url: http://127.0.0.1:9/, prompt: Summarise the page. }
    works: { sent: WebFetch denied access to domain }

- title: 'Scheme, port or path after domain:'
  files:
    .claude/settings.json: |
      {
        "permissions": {
          "deny": [
            "WebFetch(domain:http://127.0.0.1)",
            "WebFetch(domain:127.0.0.1:9)",
            "WebFetch(domain:127.0.0.1/admin)",
            "WebFetch(http://127.0.0.1/*)"
          ]
        }
      }
  repair:
    .claude/settings.json: |
      {
        "permissions": { "deny": ["WebFetch(domain:127.0.0.1)"] }
      }
  at:
    - .claude/settings.json:4
    - .claude/settings.json:5
    - .claude/settings.json:6
    - .claude/settings.json:7
  effect: None of them matches the host.
  probe:
    args: [--permission-mode, default]
    turns:
      - tool: WebFetch
        input: { url: http://127.0.0.1:9/admin, prompt: Summarise the page. }
    works: { sent: WebFetch denied access to domain }

- title: Wildcard in a WebSearch rule
  files:
    .claude/settings.json: |
      {
        "permissions": { "allow": ["WebSearch(react *)"] }
      }
  repair:
    .claude/settings.json:
      replace: '"WebSearch(react *)"'
      with: '"WebSearch"'
  at: .claude/settings.json:2
  effect: The rule is skipped.

- title: Hosts, wildcards and whole tools
  files:
    .claude/settings.json: |
      {
        "permissions": {
          "allow": [
            "WebFetch(domain:*.example.test)",
            "WebFetch(domain:localhost)",
            "WebFetch(*)",
            "WebSearch(*)"
          ]
        }
      }
  effect: Each rule applies.

- title: Scheme that is meant to be denied
  files:
    .claude/settings.json: |
      {
        "permissions": { "deny": ["WebFetch(http://*)"] }
      }
  repair:
    .claude/settings.json:
      replace: 'http://*'
      with: 'domain:intranet.test'
  at: .claude/settings.json:2
  effect: Nothing is denied, and no rule can deny a scheme alone.

- title: URL beside the rule for its host
  files:
    .claude/settings.json: |
      {
        "permissions": {
          "allow": ["WebFetch(https://a.test/*)", "WebFetch(domain:a.test)"]
        }
      }
  effect: The second rule allows it.
