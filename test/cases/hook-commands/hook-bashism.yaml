- title: '[[ in a hook command'
  files:
    .claude/settings.json: |
      {
        "hooks": {
          "SessionStart": [
            {
              "hooks": [
                { "type": "command", "command": "[[ -d .git ]] && echo \"Staging is frozen.\"" }
              ]
            }
          ]
        }
      }
  repair:
    .claude/settings.json:
      replace: '[[ -d .git ]]'
      with: '[ -d .git ]'
  at: .claude/settings.json:6
  effect: Where sh is dash the test fails, and the note is never printed.

- title: source in a hook command
  files:
    .claude/settings.json: |
      {
        "hooks": {
          "SessionStart": [
            {
              "hooks": [
                { "type": "command", "command": "source \"$CLAUDE_PROJECT_DIR/notes.sh\"" }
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
      replace: source
      with: .
  at: .claude/settings.json:6
  effect: Where sh is dash there is no such command.

- title: Bash script handed to sh
  files:
    .claude/settings.json: |
      {
        "hooks": {
          "SessionStart": [
            {
              "hooks": [
                { "type": "command", "command": "sh \"$CLAUDE_PROJECT_DIR/notes.sh\"" }
              ]
            }
          ]
        }
      }
    notes.sh: |
      #!/usr/bin/env bash
      if [[ -d .git ]]; then echo "Staging is frozen."; fi
  repair:
    .claude/settings.json:
      replace: '"sh '
      with: '"bash '
  at: .claude/settings.json:6
  effect: 'The #! line is ignored.'

- title: 'Bash syntax under #!/bin/sh'
  files:
    notes.sh:
      text: |
        #!/bin/sh
        if [[ -d .git ]]; then echo "Staging is frozen."; fi
      executable: true
    .claude/settings.json: |
      {
        "hooks": {
          "SessionStart": [
            {
              "hooks": [
                { "type": "command", "command": "\"$CLAUDE_PROJECT_DIR/notes.sh\"" }
              ]
            }
          ]
        }
      }
  repair:
    notes.sh:
      replace: /bin/sh
      with: /bin/bash
  at: notes.sh:2
  effect: Where sh is dash the test fails.

- title: '[[ inside bash -c'
  files:
    .claude/settings.json: |
      {
        "hooks": {
          "SessionStart": [
            {
              "hooks": [
                { "type": "command", "command": "bash -c '[[ -d .git ]] && echo \"Staging is frozen.\"'" }
              ]
            }
          ]
        }
      }
  effect: Bash reads it.

- title: Character class that looks like [[
  files:
    .claude/settings.json: |
      {
        "hooks": {
          "SessionStart": [
            {
              "hooks": [
                { "type": "command", "command": "echo 'Staging is frozen.' | grep '[[:alpha:]]'" }
              ]
            }
          ]
        }
      }
  effect: It is part of a pattern.

- title: Bash syntax in personal dotfiles
  files:
    .zshrc: |
      export EDITOR=vi
    .claude/settings.json: |
      { "hooks": { "Stop": [{ "hooks": [{ "type": "command", "command": "[[ -n $TMUX ]] || true" }] }] } }
  also: [hook-bashism]
  effect: It works on a Mac, where sh is bash.
