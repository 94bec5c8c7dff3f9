- title: Plugin without its marketplace
  files:
    .claude/settings.json: |
      {
        "enabledPlugins": { "kit": true },
        "extraKnownMarketplaces": {
          "team-tools": {
            "source": { "source": "directory", "path": "./tools" }
          }
        }
      }
  repair:
    .claude/settings.json:
      replace: '"kit"'
      with: '"kit@team-tools"'
  at: .claude/settings.json:2
  effect: No plugin is enabled.

- title: Marketplace that the user has added
  files:
    .claude/settings.json: |
      {
        "enabledPlugins": { "kit@team-tools": true, "lint@community": false },
        "extraKnownMarketplaces": {
          "team-tools": {
            "source": { "source": "directory", "path": "./tools" }
          }
        }
      }
  effect: Both names resolve.
