- title: Installs are allowed
  files:
    .claude/settings.json: |
      {
        "permissions": {
          "allow": [
            "Bash(npm install *)"
          ]
        }
      }
  repair:
    .claude/settings.json:
      replace: 'allow'
      with: 'ask'
  at: .claude/settings.json:4
  effect: Any package is installed without a prompt.

- title: A wider rule takes installs with it
  files:
    .claude/settings.local.json: |
      {
        "permissions": {
          "allow": [
            "Bash(cargo *)"
          ]
        }
      }
  repair:
    .claude/settings.json: |
      {
        "permissions": {
          "ask": [
            "Bash(cargo add *)",
            "Bash(cargo install *)"
          ]
        }
      }
  at: .claude/settings.local.json:4
  effect: Any crate is installed without a prompt.

- title: Installs that name no new package
  files:
    .claude/settings.json: |
      {
        "permissions": {
          "allow": [
            "Bash(npm install)",
            "Bash(npm ci *)",
            "Bash(pip install -r requirements.txt)"
          ]
        }
      }
  effect: Any other install asks.
