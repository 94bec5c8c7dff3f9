- title: Backslashes in the path of a script
  files:
    .claude/settings.json: |
      {
        "hooks": {
          "SessionStart": [
            {
              "hooks": [
                { "type": "command", "command": "python3 tools\\notes.py" }
              ]
            }
          ]
        }
      }
    tools/notes.py: |
      print("Staging is frozen.")
  repair:
    .claude/settings.json:
      replace: \\
      with: /
  at: .claude/settings.json:6
  effect: The shell drops them and finds no such file.

- title: Quoted backslashes for PowerShell
  files:
    .claude/settings.json: |
      {
        "hooks": {
          "SessionStart": [
            {
              "hooks": [
                {
                  "type": "command",
                  "command": "pwsh -File \"$CLAUDE_PROJECT_DIR\\tools\\notes.ps1\""
                }
              ]
            }
          ]
        }
      }
    tools/notes.ps1: |
      Get-Date
  effect: PowerShell takes either slash.
