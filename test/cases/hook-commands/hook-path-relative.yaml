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

- title: Project that Claude Code returns to after each command
  files:
    .claude/settings.json: |
      {
        "env": { "CLAUDE_BASH_MAINTAIN_PROJECT_WORKING_DIR": "1" },
        "hooks": {
          "PreToolUse": [
            { "matcher": "Write", "hooks": [{ "type": "command", "command": "sh mark.sh" }] }
          ]
        }
      }
    mark.sh: |
      touch "$CLAUDE_PROJECT_DIR/ran"
    web/index.ts: |
      export {};
  effect: The hook always runs in the project directory.
  probe:
    args: [--permission-mode, acceptEdits]
    turns:
      - tool: Bash
        input: { command: cd web }
      - tool: Write
        input: { file_path: '{{project}}/a.ts', content: x }
    works: { exists: ran }

- title: Relative path that is tested first
  files:
    .claude/settings.json: |
      {
        "hooks": {
          "PreToolUse": [
            {
              "matcher": "Write",
              "hooks": [
                { "type": "command", "command": "if [ -f mark.sh ]; then sh mark.sh; fi" }
              ]
            }
          ]
        }
      }
    mark.sh: |
      touch "$CLAUDE_PROJECT_DIR/ran"
    web/index.ts: |
      export {};
  repair:
    .claude/settings.json:
      replace: 'if ['
      with: 'cd \"$CLAUDE_PROJECT_DIR\"; if ['
  at: .claude/settings.json:7
  effect: After a cd the test fails, so changing only the second path would not help.
  probe:
    args: [--permission-mode, acceptEdits]
    turns:
      - tool: Bash
        input: { command: cd web }
      - tool: Write
        input: { file_path: '{{project}}/a.ts', content: x }
    works: { exists: ran }

- title: Script that works from its own location
  files:
    .claude/settings.json: |
      {
        "hooks": {
          "PreToolUse": [
            { "matcher": "Write", "hooks": [{ "type": "command", "command": "sh mark.sh" }] }
          ]
        }
      }
    mark.sh: |
      touch "$(dirname "$0")/ran"
    web/index.ts: |
      export {};
  repair:
    .claude/settings.json:
      replace: 'mark.sh'
      with: '\"$CLAUDE_PROJECT_DIR/mark.sh\"'
  at: .claude/settings.json:4
  effect: After a cd it is not found. With the full path it would always work on the main checkout.
  probe:
    args: [--permission-mode, acceptEdits]
    turns:
      - tool: Bash
        input: { command: cd web }
      - tool: Write
        input: { file_path: '{{project}}/a.ts', content: x }
    works: { exists: ran }

- title: Script that has relative paths of its own
  files:
    .claude/settings.json: |
      {
        "hooks": {
          "PostToolUse": [{ "hooks": [{ "type": "command", "command": "bash hooks/lint.sh" }] }]
        }
      }
    hooks/lint.sh: |
      ./node_modules/.bin/eslint . >&2 || exit 2
  repair:
    .claude/settings.json:
      { replace: 'bash hooks', with: "cd \\\"$CLAUDE_PROJECT_DIR\\\" && bash hooks" }
  at: .claude/settings.json:3
  effect: From a subfolder the script is not found, and with only its path corrected it would block.
