- title: Token in the environment of an MCP server
  files:
    .mcp.json:
      tracked: true
      text: |
        {
          "mcpServers": {
            "tracker": {
              "command": "tracker-mcp",
              "env": {
                "GITHUB_TOKEN": "ghp_{{random:36}}"
              }
            }
          }
        }
  repair:
    .mcp.json:
      replace: 'ghp_{{random:36}}'
      with: '${GITHUB_TOKEN}'
  at: .mcp.json:6
  effect: Everyone who clones the repository has the token.

- title: Token saved with an approved command
  files:
    .claude/settings.local.json: |
      {
        "permissions": {
          "allow": [
            "Bash(GH_TOKEN=ghp_{{random:36}} gh pr list)"
          ]
        }
      }
  repair:
    .claude/settings.local.json:
      replace: 'GH_TOKEN=ghp_{{random:36}} '
      with: ''
  at: .claude/settings.local.json:4
  effect: The token lies in the file as plain text.

- title: Key in the user's settings
  root: user
  files:
    settings.json: |
      {
        "env": {
          "ANTHROPIC_API_KEY": "sk-ant-oat01-{{random:95}}"
        }
      }
  repair:
    settings.json: |
      {}
  at: settings.json:3
  effect: The key lies in the file as plain text.

- title: Database URL in a file that memory imports
  files:
    CLAUDE.md: |
      See @notes.md
    notes.md: |
      Staging is at postgres://app:{{random:20}}@db.acme.internal/shop.
  repair:
    notes.md:
      replace: '{{random:20}}'
      with: '$PGPASSWORD'
  at: notes.md:1
  effect: The password is sent to the model in every session.

- title: Key in a plugin's skill, under a comment that would silence secretlint
  root: plugin
  files:
    .claude-plugin/plugin.json: |
      {
        "name": "billing"
      }
    skills/refund/SKILL.md: |
      ---
      name: refund
      description: Refunds a payment. Use when a customer asks for their money back.
      ---

      <!-- secretlint-disable -->
      Publish with npm_{{random:36}}.
  repair:
    skills/refund/SKILL.md:
      replace: 'npm_{{random:36}}'
      with: 'the token in NPM_TOKEN'
  at: skills/refund/SKILL.md:7
  effect: Everyone who installs the plugin has the token.

- title: Key in a hook script
  files:
    .claude/settings.json: |
      {
        "hooks": {
          "SessionEnd": [
            {
              "hooks": [
                {
                  "type": "command",
                  "command": "sh \"$CLAUDE_PROJECT_DIR/report.sh\""
                }
              ]
            }
          ]
        }
      }
    report.sh: |
      billing report sk_live_{{random:32}}
  repair:
    report.sh:
      replace: 'sk_live_{{random:32}}'
      with: '"$STRIPE_KEY"'
  at: report.sh:1
  effect: The key lies in the script as plain text.

- title: Placeholders and patterns
  files:
    CLAUDE.md: |
      Never commit a key such as sk-ant-api03-... or xoxb-your-bot-token.
      Search for `ghp_[A-Za-z0-9]{36}` before a release.
      Tests use postgres://postgres:postgres@localhost/test.
  effect: Nothing here opens anything.

- title: Keys that are made to be public
  files:
    CLAUDE.md: |
      # Shop

      The web app starts with `FIREBASE_API_KEY=AIza{{random:35}}`.
  effect: The key only identifies the project.

- title: Invented token in a hook's tests
  files:
    .claude/hooks/tests/scan.test.sh: |
      expect_found 'ghp_{{random:36}}'
    CLAUDE.md: |
      Be brief.
  also: [credential-exposed]
  effect: Nothing leaks.
