- title: All of Bash
  files:
    .claude/settings.json: |
      {
        "permissions": {
          "allow": [
            "Bash"
          ]
        }
      }
  repair:
    .claude/settings.json:
      replace: '"Bash"'
      with: '"Bash(npm test)"'
  at: .claude/settings.json:4
  effect: Every command runs without a prompt.

- title: Other spellings
  files:
    .claude/settings.local.json: |
      {
        "permissions": {
          "allow": [
            "Bash(*)",
            "Bash(rm:*)",
            "Bash(rm -rf *)",
            "Bash(/bin/rm *)",
            "Bash(sudo:*)",
            "Bash(sh -c *)"
          ]
        }
      }
  repair:
    .claude/settings.local.json: |
      {
        "permissions": {
          "allow": [
            "Bash(rm -rf dist)"
          ]
        }
      }
  at:
    - .claude/settings.local.json:4
    - .claude/settings.local.json:5
    - .claude/settings.local.json:6
    - .claude/settings.local.json:7
    - .claude/settings.local.json:8
    - .claude/settings.local.json:9
  effect: These commands run without a prompt, whatever their arguments.

- title: Rules that name what they delete or run
  files:
    .claude/settings.json: |
      {
        "permissions": {
          "allow": [
            "Bash(rm -rf dist/*)",
            "Bash(rm *.tmp)",
            "Bash(rmdir *)",
            "Bash(sudo systemctl status *)",
            "Bash(bash scripts/test.sh *)"
          ]
        }
      }
  effect: Other uses still ask.

- title: Whole tool under ask
  files:
    .claude/settings.json: |
      {
        "permissions": {
          "ask": [
            "Bash"
          ]
        }
      }
  effect: Every command asks.

- title: All of Bash, with deny rules for what is dangerous
  files:
    .claude/settings.json: |
      { "permissions": { "allow": ["Bash"], "deny": ["Bash(git push *)"] } }
  also: [settings-allow-unrestricted]
  effect: Every command but a push runs without a prompt, as the owner chose.

- title: Deletion beside an interpreter that may run anything
  files:
    .claude/settings.json: |
      { "permissions": { "allow": ["Bash(python3 *)", "Bash(rm *)"] } }
  also: [settings-allow-unrestricted]
  effect: The owner has chosen a hands-off list.
