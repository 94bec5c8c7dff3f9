- title: Apostrophe inside single quotes
  files:
    .claude/settings.json: |
      {
        "hooks": {
          "PreToolUse": [
            {
              "matcher": "Write",
              "hooks": [
                { "type": "command", "command": "echo 'Claude's edit' >> edits.log" }
              ]
            }
          ]
        }
      }
  repair:
    .claude/settings.json:
      replace: "'Claude's edit'"
      with: \"Claude's edit\"
  at: .claude/settings.json:7
  effect: The shell exits with 2, so every write is refused.
  probe:
    args: [--permission-mode, acceptEdits]
    turns:
      - tool: Write
        input: { file_path: '{{project}}/notes.txt', content: "x\n" }
    works: { exists: notes.txt }

- title: Script whose if is never closed
  files:
    notes.sh:
      text: |
        #!/bin/bash
        if [ -d .git ]; then
          echo "Staging is frozen."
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
      replace: |
        frozen."
      with: |
        frozen."
        fi
  at: notes.sh:3
  effect: Bash runs nothing of the block.
  probe:
    works: { sent: 'success: Staging is frozen' }

- title: Inline command with an unclosed quote
  files:
    .claude/commands/notes.md: |
      ---
      description: Draft release notes
      ---

      Day: !`date "+%A`
  repair:
    .claude/commands/notes.md:
      replace: '%A'
      with: '%A"'
  at: .claude/commands/notes.md:5
  effect: The invocation is aborted.

- title: Script that hands itself to another interpreter
  files:
    .claude/settings.json: |
      {
        "hooks": {
          "SessionStart": [
            {
              "hooks": [
                { "type": "command", "command": "\"$CLAUDE_PROJECT_DIR/notes\"" }
              ]
            }
          ]
        }
      }
    notes:
      text: |
        #!/bin/sh
        "exec" "python3" "$0"
        print("Staging is frozen.")
      executable: true
  effect: The shell never reads the rest.

- title: Unbalanced text in a here-document
  files:
    .claude/settings.json: |
      {
        "hooks": {
          "SessionStart": [{ "hooks": [{ "type": "command", "command": "sh mark.sh" }] }]
        }
      }
    mark.sh: |
      cat > ran <<'END'
      It's (not closed
      END
  effect: The shell does not parse that text.
  probe:
    works: { exists: ran }
