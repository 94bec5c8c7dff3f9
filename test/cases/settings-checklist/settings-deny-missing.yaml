- title: Only an allow list
  files:
    .claude/settings.json: |
      {
        "permissions": {
          "allow": [
            "Bash(npm test)"
          ]
        }
      }
  repair:
    .claude/settings.json: |
      {
        "permissions": {
          "allow": [
            "Bash(npm test)"
          ],
          "deny": [
            "Read(.env)"
          ]
        }
      }
  at: .claude/settings.json:2
  effect: Claude can read any file in the project.

- title: Neither file has one
  files:
    .claude/settings.json: |
      {
        "permissions": {
          "deny": []
        }
      }
    .claude/settings.local.json: |
      {
        "permissions": {
          "allow": [
            "Bash(npm test)"
          ]
        }
      }
  repair:
    .claude/settings.json:
      replace: '[]'
      with: '["Read(.env)"]'
  at: .claude/settings.json:2
  effect: Claude can read any file in the project.

- title: The other file has one
  files:
    .claude/settings.json: |
      {
        "permissions": {
          "deny": [
            "Read(.env)"
          ]
        }
      }
    .claude/settings.local.json: |
      {
        "permissions": {
          "allow": [
            "Bash(npm test)"
          ]
        }
      }
  effect: The lists merge.
