- title: Guard in a directory named after its event
  files:
    .claude/settings.json: |
      {}
    .claude/hooks/pre-tool-use/freeze.sh:
      text: |
        #!/bin/sh
        echo "Commands are frozen." >&2
        exit 2
      executable: true
  repair:
    .claude/settings.json: |
      {
        "hooks": {
          "PreToolUse": [
            {
              "matcher": "Bash",
              "hooks": [
                {
                  "type": "command",
                  "command": "\"$CLAUDE_PROJECT_DIR/.claude/hooks/pre-tool-use/freeze.sh\""
                }
              ]
            }
          ]
        }
      }
  at: .claude/hooks/pre-tool-use/freeze.sh:1
  effect: Nothing runs the script.
  probe:
    turns:
      - tool: Bash
        input: { command: ls }
    works: { sent: Commands are frozen }

- title: Guard in a project without hooks
  files:
    .claude/hooks/freeze.sh:
      text: |
        #!/bin/sh
        echo "Commands are frozen." >&2
        exit 2
      executable: true
  repair:
    .claude/settings.json: |
      {
        "hooks": {
          "PreToolUse": [
            {
              "matcher": "Bash",
              "hooks": [
                {
                  "type": "command",
                  "command": "\"$CLAUDE_PROJECT_DIR/.claude/hooks/freeze.sh\""
                }
              ]
            }
          ]
        }
      }
  at: .claude/hooks/freeze.sh:1
  effect: Nothing runs the script.
  probe:
    turns:
      - tool: Bash
        input: { command: ls }
    works: { sent: Commands are frozen }

- title: Plugin script named after its event
  root: plugin
  files:
    .claude-plugin/plugin.json: |
      {
        "name": "notes",
        "version": "1.0.0",
        "description": "Team notes"
      }
    hooks/session-start.sh:
      text: |
        #!/bin/sh
        touch ran
      executable: true
  repair:
    hooks/hooks.json: |
      {
        "hooks": {
          "SessionStart": [
            {
              "hooks": [
                {
                  "type": "command",
                  "command": "\"${CLAUDE_PLUGIN_ROOT}/hooks/session-start.sh\""
                }
              ]
            }
          ]
        }
      }
  at: hooks/session-start.sh:1
  effect: Nothing runs the script.
  probe:
    works: { exists: ran }

- title: Script that a registered hook finds by its directory
  files:
    .claude/settings.json: |
      {
        "hooks": {
          "PreToolUse": [
            {
              "matcher": "Bash",
              "hooks": [
                {
                  "type": "command",
                  "command": "for f in \"$CLAUDE_PROJECT_DIR\"/.claude/hooks/*/*.sh; do \"$f\" || exit; done"
                }
              ]
            }
          ]
        }
      }
    .claude/hooks/pre-tool-use/freeze.sh:
      text: |
        #!/bin/sh
        echo "Commands are frozen." >&2
        exit 2
      executable: true
  also: [hook-script-unregistered]
  effect: The loop runs it.
  probe:
    turns:
      - tool: Bash
        input: { command: ls }
    works: { sent: Commands are frozen }

- title: Module that a registered hook imports
  files:
    .claude/settings.json: |
      {
        "hooks": {
          "SessionStart": [
            {
              "hooks": [
                {
                  "type": "command",
                  "command": "python3 \"$CLAUDE_PROJECT_DIR/.claude/hooks/main.py\""
                }
              ]
            }
          ]
        }
      }
    .claude/hooks/main.py: |
      import payload

      open("ran", "w")
    .claude/hooks/payload.py: |
      def command(call):
          return call["tool_input"]["command"]
  effect: It is part of the hook.
  probe:
    works: { exists: ran }

- title: Guard that the docs offer to those who want it
  files:
    .claude/hooks/freeze.sh:
      text: |
        #!/bin/sh
        echo "Commands are frozen." >&2
        exit 2
      executable: true
    docs/guards.md: |
      To freeze commands, register freeze.sh in your own settings.
  effect: Each developer opts in.

- title: Guard beside settings that git ignores
  files:
    .claude/hooks/freeze.sh:
      text: |
        #!/bin/sh
        echo "Commands are frozen." >&2
        exit 2
      executable: true
    .gitignore: |
      .claude/settings.local.json
  also: [hook-script-unregistered]
  effect: It may be registered in a file that a clone lacks.

- title: React's and git's hooks in a plugin's repository
  root: plugin
  files:
    .claude-plugin/plugin.json: |
      {
        "name": "notes",
        "version": "1.0.0",
        "description": "Team notes"
      }
    hooks/useNotes.ts: |
      export const useNotes = () => [];
    hooks/pre-push.sh: |
      npm test || exit 2
  effect: They are not for Claude Code.

- title: Leftover that only adds context
  files:
    .claude/settings.json: |
      {}
    .claude/hooks/today.sh: |
      echo '{"hookSpecificOutput": {"additionalContext": "today"}}'
  also: [hook-script-unregistered]
  effect: Nothing relies on it.
