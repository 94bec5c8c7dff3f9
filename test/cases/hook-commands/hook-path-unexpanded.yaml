- title: Plugin root variable inside single quotes
  root: plugin
  files:
    hooks/hooks.json: |
      {
        "hooks": {
          "SessionStart": [
            {
              "hooks": [
                { "type": "command", "command": "'${CLAUDE_PLUGIN_ROOT}/scripts/announce.sh'" }
              ]
            }
          ]
        }
      }
    .claude-plugin/plugin.json: |
      {
        "name": "house-rules",
        "version": "1.0.0",
        "description": "Reminds Claude of the house rules at the start of a session",
        "author": { "name": "Example Team" }
      }
    scripts/announce.sh:
      text: |
        #!/usr/bin/env bash
        echo "Pull requests stay under four hundred lines."
      executable: true
  repair:
    hooks/hooks.json:
      replace: "'${CLAUDE_PLUGIN_ROOT}/scripts/announce.sh'"
      with: \"${CLAUDE_PLUGIN_ROOT}/scripts/announce.sh\"
  at: hooks/hooks.json:6
  effect: The shell does not expand the variable, so the script is not found.
  probe:
    works: { sent: under four hundred lines }

- title: Variable without braces in exec form
  files:
    .claude/settings.json: |
      {
        "hooks": {
          "SessionStart": [
            {
              "hooks": [
                { "type": "command", "command": "sh", "args": ["$CLAUDE_PROJECT_DIR/notes.sh"] }
              ]
            }
          ]
        }
      }
    notes.sh:
      text: |
        #!/bin/sh
        echo "Staging is frozen."
      executable: true
  repair:
    .claude/settings.json:
      replace: $CLAUDE_PROJECT_DIR
      with: ${CLAUDE_PROJECT_DIR}
  at: .claude/settings.json:6
  effect: The text is passed on as it is.
  probe:
    works: { sent: 'success: Staging is frozen' }

- title: Tilde inside quotes
  root: user
  files:
    settings.json: |
      {
        "hooks": {
          "SessionStart": [
            {
              "hooks": [
                { "type": "command", "command": "\"~/.claude/notes.sh\"" }
              ]
            }
          ]
        }
      }
    notes.sh:
      text: |
        #!/bin/sh
        echo "Staging is frozen."
      executable: true
  repair:
    settings.json:
      replace: '~'
      with: $HOME
  at: settings.json:6
  effect: The shell looks for a folder named "~".
  probe:
    works: { sent: 'success: Staging is frozen' }

- title: Variable written as in cmd.exe
  files:
    .claude/settings.json: |
      {
        "hooks": {
          "SessionStart": [
            {
              "hooks": [
                { "type": "command", "command": "sh \"%CLAUDE_PROJECT_DIR%/notes.sh\"" }
              ]
            }
          ]
        }
      }
    notes.sh:
      text: |
        #!/bin/sh
        echo "Staging is frozen."
      executable: true
  repair:
    .claude/settings.json:
      replace: '%CLAUDE_PROJECT_DIR%'
      with: $CLAUDE_PROJECT_DIR
  at: .claude/settings.json:6
  effect: The shell does not know this form.

- title: Single quotes around the code of bash -c
  files:
    .claude/settings.json: |
      {
        "hooks": {
          "SessionStart": [
            {
              "hooks": [
                { "type": "command", "command": "bash -c '\"$CLAUDE_PROJECT_DIR/notes.sh\"'" }
              ]
            }
          ]
        }
      }
    notes.sh:
      text: |
        #!/bin/sh
        echo "Staging is frozen."
      executable: true
  effect: The inner shell fills in the variable.

- title: Variable without braces in exec form, read by a shell
  files:
    .claude/settings.json: |
      {
        "hooks": {
          "SessionStart": [
            {
              "hooks": [
                { "type": "command", "command": "sh", "args": ["-c", "\"$CLAUDE_PROJECT_DIR/notes.sh\""] }
              ]
            }
          ]
        }
      }
    notes.sh:
      text: |
        #!/bin/sh
        echo "Staging is frozen."
      executable: true
  effect: That shell fills it in.

- title: Windows variable that cmd expands
  files:
    .claude/settings.json: |
      {
        "hooks": {
          "SessionStart": [
            {
              "hooks": [
                {
                  "type": "command",
                  "command": "cmd",
                  "args": ["/c", "%CLAUDE_PROJECT_DIR%\\notes.bat"]
                }
              ]
            }
          ]
        }
      }
  effect: On Windows, cmd fills it in.
