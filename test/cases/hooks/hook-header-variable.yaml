- title: Token that is not listed
  files:
    .claude/settings.json: |
      {
        "hooks": {
          "Stop": [
            {
              "hooks": [
                {
                  "type": "http",
                  "url": "http://127.0.0.1:8080/stop",
                  "headers": { "Authorization": "Bearer $AUDIT_TOKEN" }
                }
              ]
            }
          ]
        }
      }
  repair:
    .claude/settings.json: |
      {
        "hooks": {
          "Stop": [
            {
              "hooks": [
                {
                  "type": "http",
                  "url": "http://127.0.0.1:8080/stop",
                  "headers": { "Authorization": "Bearer $AUDIT_TOKEN" },
                  "allowedEnvVars": ["AUDIT_TOKEN"]
                }
              ]
            }
          ]
        }
      }
  at: .claude/settings.json:9
  effect: The header is sent without the token.
