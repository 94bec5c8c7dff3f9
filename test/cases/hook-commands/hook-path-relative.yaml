- title: Guard script named by a relative path
  files:
    .claude/settings.json: |
      {
        "hooks": {
          "PreToolUse": [
            {
              "matcher": "Edit|Write",
              "hooks": [{ "type": "command", "command": ".claude/hooks/no-generated.sh" }]
            }
          ]
        }
      }
    .claude/hooks/no-generated.sh:
      text: |
        #!/usr/bin/env bash
        file=$(jq -r '.tool_input.file_path')

        if [[ "$file" == *.gen.ts ]]; then
          echo "Change the schema and regenerate." >&2
          exit 2
        fi
        exit 0
      executable: true
    web/index.ts: |
      export {};
  repair:
    .claude/settings.json:
      replace: .claude/hooks/no-generated.sh
      with: \"${CLAUDE_PROJECT_DIR}/.claude/hooks/no-generated.sh\"
  at: .claude/settings.json:6
  effect: Once Claude changes folder the script is not found and the guard lets everything through.
  probe:
    args: [--permission-mode, acceptEdits]
    turns:
      - tool: Bash
        input: { command: cd web }
      - tool: Write
        input: { file_path: '{{project}}/web/api.gen.ts', content: "x\n" }
    works: { missing: web/api.gen.ts }

- title: Relative path after a cd into the project
  files:
    .claude/settings.json: |
      {
        "hooks": {
          "PostToolUse": [
            {
              "hooks": [
                { "type": "command", "command": "cd \"$CLAUDE_PROJECT_DIR\" && ./notes.sh" }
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
  effect: The script is found from any folder.

- title: Relative path at the start of a session
  files:
    .claude/settings.json: |
      {
        "hooks": {
          "SessionStart": [
            {
              "hooks": [
                { "type": "command", "command": "./notes.sh" }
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
  effect: Claude has not changed folder yet.
