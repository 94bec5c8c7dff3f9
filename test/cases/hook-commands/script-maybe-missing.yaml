- title: Missing script behind || true
  files:
    .claude/settings.json: |
      {
        "hooks": {
          "SessionStart": [
            {
              "hooks": [
                { "type": "command", "command": "\"$CLAUDE_PROJECT_DIR/note.sh\" || true" }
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
      replace: note.sh
      with: notes.sh
  at: .claude/settings.json:6
  effect: The hook succeeds and does nothing.

- title: Plugin that does not ship its build output
  root: plugin
  files:
    hooks/hooks.json: |
      {
        "hooks": {
          "SessionStart": [
            {
              "hooks": [
                { "type": "command", "command": "node \"${CLAUDE_PLUGIN_ROOT}/dist/notes.js\"" }
              ]
            }
          ]
        }
      }
    .claude-plugin/plugin.json: |
      {
        "name": "notes",
        "version": "1.0.0",
        "description": "Team notes",
        "author": { "name": "Example Team" }
      }
  repair:
    dist/notes.js: |
      console.log("Staging is frozen.");
  at: hooks/hooks.json:6
  effect: Nothing is built at install, so the hook fails.

- title: Plugin looks for its own script in the project
  root: plugin
  files:
    hooks/hooks.json: |
      {
        "hooks": {
          "SessionStart": [
            {
              "hooks": [
                { "type": "command", "command": "\"${CLAUDE_PROJECT_DIR}/notes.sh\"" }
              ]
            }
          ]
        }
      }
    .claude-plugin/plugin.json: |
      {
        "name": "notes",
        "version": "1.0.0",
        "description": "Team notes",
        "author": { "name": "Example Team" }
      }
    notes.sh:
      text: |
        #!/bin/sh
        echo "Staging is frozen."
      executable: true
  repair:
    hooks/hooks.json:
      replace: PROJECT_DIR
      with: PLUGIN_ROOT
  at: hooks/hooks.json:6
  effect: The project has no such script.

- title: Test for the script, then an early exit
  files:
    .claude/settings.json: |
      {
        "hooks": {
          "SessionStart": [
            {
              "hooks": [
                { "type": "command", "command": "test -x \"$CLAUDE_PROJECT_DIR/mine.sh\" || exit 0; \"$CLAUDE_PROJECT_DIR/mine.sh\"" }
              ]
            }
          ]
        }
      }
  effect: The absent script is skipped on purpose.
