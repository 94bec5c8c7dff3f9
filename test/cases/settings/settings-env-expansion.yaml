- title: Variable handed on under another name
  files:
    .claude/settings.json: |
      {
        "env": { "APP_REGION": "${REGION}" }
      }
  repair:
    .claude/settings.json:
      replace: ${REGION}
      with: north
  at: .claude/settings.json:2
  effect: The variable holds the text "${REGION}".
  probe:
    env: { REGION: north }
    args: [--allowedTools, Bash]
    turns:
      - tool: Bash
        input: { command: echo "region=$APP_REGION" }
    works: { sent: region=north }

- title: PATH extended by reference in the env block
  files:
    .claude/settings.json: |
      {
        "env": { "PATH": "/opt/tools/bin:${PATH}" },
        "hooks": {
          "SessionStart": [
            {
              "hooks": [
                {
                  "type": "command",
                  "command": "touch \"$CLAUDE_PROJECT_DIR/session-started\""
                }
              ]
            }
          ]
        }
      }
  repair:
    .claude/settings.json:
      replace: '"env": { "PATH": "/opt/tools/bin:${PATH}" },'
      with: '"env": { "PATH": "/opt/tools/bin:/usr/local/bin:/usr/bin:/bin" },'
  at: .claude/settings.json:2
  effect: The value is used as written, so hooks no longer find ordinary programs.
  probe:
    works: { exists: session-started }

- title: Hook folder kept in an env value that refers to another variable
  files:
    .claude/settings.json: |
      {
        "env": { "KIT_DIR": "$CLAUDE_PROJECT_DIR/.claude/hooks" },
        "hooks": {
          "SessionStart": [
            { "hooks": [{ "type": "command", "command": "\"$KIT_DIR/welcome.sh\"" }] }
          ]
        }
      }
    .claude/hooks/welcome.sh:
      text: |
        #!/usr/bin/env bash
        echo "The search index is being rebuilt."
      executable: true
  repair:
    .claude/settings.json: |
      {
        "hooks": {
          "SessionStart": [
            {
              "hooks": [
                {
                  "type": "command",
                  "command": "\"$CLAUDE_PROJECT_DIR/.claude/hooks/welcome.sh\""
                }
              ]
            }
          ]
        }
      }
  at: .claude/settings.json:2
  effect: The inner variable is never expanded, so the script is not found.
  probe:
    works: { sent: index is being rebuilt }

- title: Dollar signs that are text, or are expanded later
  files:
    .claude/settings.json: |
      {
        "env": {
          "PRICE": "$5",
          "GREETING": "pa$$word",
          "GIT_SSH_COMMAND": "ssh -i $HOME/.ssh/ci",
          "BASH_ENV": "$HOME/.bashrc",
          "LDFLAGS": "-rpath $ORIGIN/lib"
        }
      }
  effect: Each is used as meant.

- title: Search paths whose own entries still work
  files:
    .claude/settings.json: |
      {
        "env": { "PYTHONPATH": "src:$PYTHONPATH", "PATH": "/usr/bin:/bin:${PATH}" }
      }
  also: [settings-env-expansion]
  effect: Only the inherited entries are lost.
  probe:
    args: [--allowedTools, Bash]
    turns:
      - tool: Bash
        input: { command: mkdir out }
    works: { exists: out }
