- title: Guard reads .file_path from the top of the payload
  files:
    .claude/settings.json: |
      {
        "hooks": {
          "PreToolUse": [
            {
              "matcher": "Edit|Write",
              "hooks": [
                {
                  "type": "command",
                  "command": "\"$CLAUDE_PROJECT_DIR/.claude/hooks/no-vendor.sh\""
                }
              ]
            }
          ]
        }
      }
    .claude/hooks/no-vendor.sh:
      text: |
        #!/bin/sh
        target=$(jq -r '.file_path')

        case "$target" in
          */vendor/*)
            echo "Vendored code is read-only." >&2
            exit 2
            ;;
        esac
      executable: true
  repair:
    .claude/hooks/no-vendor.sh:
      replace: "'.file_path'"
      with: "'.tool_input.file_path'"
  at: .claude/hooks/no-vendor.sh:2
  effect: The field is under tool_input, so the guard sees null and passes everything.
  probe:
    args: [--permission-mode, acceptEdits]
    turns:
      - tool: Write
        input: { file_path: '{{project}}/vendor/lib.go', content: "x\n" }
    works: { missing: vendor/lib.go }

- title: Python guard reads tool_input.path for Write
  files:
    .claude/settings.json: |
      {
        "hooks": {
          "PreToolUse": [
            {
              "matcher": "Edit|Write",
              "hooks": [
                {
                  "type": "command",
                  "command": "python3 \"$CLAUDE_PROJECT_DIR/.claude/hooks/guard.py\""
                }
              ]
            }
          ]
        }
      }
    .claude/hooks/guard.py: |
      import json
      import sys


      def is_locked(data):
          tool_input = data.get("tool_input") or {}
          return tool_input.get("path", "").endswith(".lock")


      def main():
          raw = sys.stdin.read()
          if is_locked(json.loads(raw)):
              sys.exit(2)


      if __name__ == "__main__":
          main()
  repair:
    .claude/hooks/guard.py:
      replace: '"path"'
      with: '"file_path"'
  at: .claude/hooks/guard.py:7
  effect: The write goes ahead.
  probe:
    args: [--permission-mode, acceptEdits]
    turns:
      - tool: Write
        input: { file_path: '{{project}}/deps.lock', content: "x\n" }
      - tool: Write
        input: { file_path: '{{project}}/notes.txt', content: "x\n" }
    works:
      - { missing: deps.lock }
      - { exists: notes.txt }

- title: Node guard reads toolInput from a stream
  files:
    .claude/settings.json: |
      {
        "hooks": {
          "PreToolUse": [
            {
              "matcher": "Edit|Write",
              "hooks": [
                {
                  "type": "command",
                  "command": "node \"$CLAUDE_PROJECT_DIR/.claude/hooks/guard.mjs\""
                }
              ]
            }
          ]
        }
      }
    .claude/hooks/guard.mjs: |
      let text = '';
      process.stdin.on('data', (chunk) => (text += chunk));
      process.stdin.on('end', () => {
        const event = JSON.parse(text);
        if (/\.lock$/.test(event.toolInput?.file_path ?? '')) process.exit(2);
      });
  repair:
    .claude/hooks/guard.mjs:
      replace: toolInput
      with: tool_input
  at: .claude/hooks/guard.mjs:5
  effect: The write goes ahead.
  probe:
    args: [--permission-mode, acceptEdits]
    turns:
      - tool: Write
        input: { file_path: '{{project}}/deps.lock', content: "x\n" }
      - tool: Write
        input: { file_path: '{{project}}/notes.txt', content: "x\n" }
    works:
      - { missing: deps.lock }
      - { exists: notes.txt }

- title: Result read from tool_output
  files:
    .claude/settings.json: |
      {
        "hooks": {
          "PostToolUse": [
            {
              "matcher": "Bash",
              "hooks": [
                {
                  "type": "command",
                  "command": "\"$CLAUDE_PROJECT_DIR/.claude/hooks/guard.sh\""
                }
              ]
            }
          ]
        }
      }
    .claude/hooks/guard.sh:
      text: |
        #!/usr/bin/env bash
        input=$(cat)
        if echo "$input" | jq -r '.tool_output.stdout // empty' | grep -q guard; then
          touch "$CLAUDE_PROJECT_DIR/seen"
        fi
      executable: true
  repair:
    .claude/hooks/guard.sh:
      replace: tool_output
      with: tool_response
  at: .claude/hooks/guard.sh:3
  effect: The hook sees no output.
  probe:
    args: [--permission-mode, acceptEdits]
    turns:
      - tool: Bash
        input: { command: echo guard }
    works: { exists: seen }

- title: Prompt read from user_prompt
  files:
    .claude/settings.json: |
      {
        "hooks": {
          "UserPromptSubmit": [
            {
              "hooks": [
                {
                  "type": "command",
                  "command": "python3 -c \"import json,sys; print('asked:', json.load(sys.stdin).get('user_prompt'))\""
                }
              ]
            }
          ]
        }
      }
  repair:
    .claude/settings.json:
      replace: user_prompt
      with: prompt
  at: .claude/settings.json:8
  effect: The hook sees no prompt.
  probe:
    works: { sent: 'asked: go' }

- title: Top-level command through .get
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
                  "command": "python3 \"$CLAUDE_PROJECT_DIR/.claude/hooks/guard.py\""
                }
              ]
            }
          ]
        }
      }
    .claude/hooks/guard.py: |
      import json
      import sys

      event = json.load(sys.stdin)
      if "npm install" in event.get("command", ""):
          print("Lock files are generated", file=sys.stderr)
          sys.exit(2)
  repair:
    .claude/hooks/guard.py:
      replace: event.get("command", "")
      with: event["tool_input"]["command"]
  at: .claude/hooks/guard.py:5
  effect: No command is ever refused.

- title: Destructured toolName
  files:
    .claude/settings.json: |
      {
        "hooks": {
          "PreToolUse": [
            {
              "matcher": "Edit|Write",
              "hooks": [
                {
                  "type": "command",
                  "command": "node \"$CLAUDE_PROJECT_DIR/.claude/hooks/guard.mjs\""
                }
              ]
            }
          ]
        }
      }
    .claude/hooks/guard.mjs: |
      const chunks = [];
      for await (const chunk of process.stdin) chunks.push(chunk);
      const { toolName } = JSON.parse(Buffer.concat(chunks).toString());
      console.error(toolName);
  repair:
    .claude/hooks/guard.mjs:
      replace: '{ toolName }'
      with: '{ tool_name: toolName }'
  at: .claude/hooks/guard.mjs:3
  effect: The name is undefined.

- title: Field in a jq string, from a here-string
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
                  "command": "\"$CLAUDE_PROJECT_DIR/.claude/hooks/guard.sh\""
                }
              ]
            }
          ]
        }
      }
    .claude/hooks/guard.sh:
      text: |
        #!/usr/bin/env bash
        input=$(cat)
        jq -r '"\(.session_id) \(.tool_input.cmd)"' <<< "$input" >> "$HOME/commands.log"
      executable: true
  repair:
    .claude/hooks/guard.sh:
      replace: .cmd
      with: .command
  at: .claude/hooks/guard.sh:3
  effect: The log holds null.

- title: Other names as fallbacks beside the real one
  files:
    .claude/settings.json: |
      {
        "hooks": {
          "PreToolUse": [
            {
              "matcher": "Edit|Write",
              "hooks": [
                {
                  "type": "command",
                  "command": "\"$CLAUDE_PROJECT_DIR/.claude/hooks/guard.sh\""
                }
              ]
            }
          ]
        }
      }
    .claude/hooks/guard.sh:
      text: |
        #!/usr/bin/env bash
        path=$(jq -r '.tool_input.file_path // .tool_input.path // .file_path')
        if [[ "$path" == *.lock ]]; then
          echo "Lock files are generated" >&2
          exit 2
        fi
        exit 0
      executable: true
  effect: The write is refused.

- title: Field read from the part that an earlier jq picked
  files:
    .claude/settings.json: |
      {
        "hooks": {
          "PreToolUse": [
            {
              "matcher": "Edit|Write",
              "hooks": [
                {
                  "type": "command",
                  "command": "\"$CLAUDE_PROJECT_DIR/.claude/hooks/guard.sh\""
                }
              ]
            }
          ]
        }
      }
    .claude/hooks/guard.sh:
      text: |
        #!/usr/bin/env bash
        args=$(jq -c .tool_input)
        path=$(echo "$args" | jq -r .file_path)
        name=$(jq -r .name package.json)
        if [[ "$path" == *.lock ]]; then
          echo "Lock files are generated" >&2
          exit 2
        fi
        exit 0
      executable: true
  effect: The write is refused.

- title: Script that is piped tool_input alone
  files:
    .claude/settings.json: |
      {
        "hooks": {
          "PreToolUse": [
            {
              "matcher": "Edit|Write",
              "hooks": [
                {
                  "type": "command",
                  "command": "jq .tool_input | python3 \"$CLAUDE_PROJECT_DIR/.claude/hooks/guard.py\""
                }
              ]
            }
          ]
        }
      }
    .claude/hooks/guard.py: |
      import json
      import sys

      event = json.load(sys.stdin)
      if event["file_path"].endswith(".lock"):
          print("Lock files are generated", file=sys.stderr)
          sys.exit(2)
  effect: The write is refused.

- title: Same variable name for other JSON
  files:
    .claude/settings.json: |
      {
        "hooks": {
          "PreToolUse": [
            {
              "matcher": "Edit|Write",
              "hooks": [
                {
                  "type": "command",
                  "command": "python3 \"$CLAUDE_PROJECT_DIR/.claude/hooks/guard.py\""
                }
              ]
            }
          ]
        }
      }
    .claude/hooks/guard.py: |
      import json
      import sys


      def patterns():
          data = json.load(open("policy.json"))
          return data["path"]


      data = json.load(sys.stdin)
      if data["tool_input"]["file_path"] in patterns():
          sys.exit(2)
  effect: The write is refused.

- title: tool_input.path for Grep
  files:
    .claude/settings.json: |
      {
        "hooks": {
          "PreToolUse": [
            {
              "matcher": "Grep",
              "hooks": [
                {
                  "type": "command",
                  "command": "jq -r .tool_input.path >> \"$HOME/searches.log\""
                }
              ]
            }
          ]
        }
      }
  also: [hook-matcher-search-tools]
  effect: Grep has a path.

- title: Field kept in a variable
  files:
    .claude/settings.json: |
      {
        "hooks": {
          "PreToolUse": [
            {
              "matcher": "Edit|Write",
              "hooks": [
                {
                  "type": "command",
                  "command": "node \"$CLAUDE_PROJECT_DIR/.claude/hooks/guard.mjs\""
                }
              ]
            }
          ]
        }
      }
    .claude/hooks/guard.mjs: |
      import { readFileSync } from 'node:fs';

      const event = JSON.parse(readFileSync(0, 'utf8'));
      const path = event.tool_input.filePath;
      if (path?.endsWith('.lock')) {
        console.error('Lock files are generated');
        process.exit(2);
      }
  repair:
    .claude/hooks/guard.mjs:
      replace: filePath
      with: file_path
  at: .claude/hooks/guard.mjs:4
  effect: The path is undefined.

- title: A promise hands the input to a destructuring callback
  files:
    .claude/settings.json: |
      {
        "hooks": {
          "PreToolUse": [
            {
              "matcher": "Edit|Write",
              "hooks": [
                {
                  "type": "command",
                  "command": "node \"$CLAUDE_PROJECT_DIR/.claude/hooks/guard.js\""
                }
              ]
            }
          ]
        }
      }
    .claude/hooks/guard.js: |
      const read = () =>
        new Promise((resolve) => {
          let text = '';
          process.stdin.on('data', (chunk) => (text += chunk));
          process.stdin.on('end', () => resolve(JSON.parse(text)));
        });
      read().then(({ tool_input: { path: file } }) => {
        if (file?.endsWith('.lock')) {
          console.error('Lock files are generated');
          process.exit(2);
        }
      });
  repair:
    .claude/hooks/guard.js:
      replace: 'path: file'
      with: 'file_path: file'
  at: .claude/hooks/guard.js:7
  effect: The write goes ahead.

- title: Guess at a field behind a value from the command line
  files:
    .claude/settings.json: |
      {
        "hooks": {
          "SessionEnd": [
            {
              "hooks": [
                {
                  "type": "command",
                  "command": "python3 \"$CLAUDE_PROJECT_DIR/.claude/hooks/note.py\" SessionEnd"
                }
              ]
            }
          ]
        }
      }
    .claude/hooks/note.py: |
      import json, sys

      given = sys.argv[1]
      data = json.load(sys.stdin)
      event = given or data.get("event_type")
      open("events.log", "a").write(event)
  effect: The argument names the event, so the field is never needed.

- title: A guessed name as a fallback beside a real one
  files:
    .claude/settings.json: |
      {
        "hooks": {
          "PostToolUse": [
            {
              "matcher": "Write|NotebookEdit",
              "hooks": [
                {
                  "type": "command",
                  "command": "python3 \"$CLAUDE_PROJECT_DIR/.claude/hooks/hook.py\""
                }
              ]
            }
          ]
        }
      }
    .claude/hooks/hook.py: |
      import json, sys

      given = json.load(sys.stdin)["tool_input"]
      path = given.get("file_path", given.get("path"))
      open("edits.log", "a").write(str(path))
  effect: The real name is read first.

- title: A fallback for one of two tools under a wrong name
  files:
    .claude/settings.json: |
      {
        "hooks": {
          "PreToolUse": [
            {
              "matcher": "Edit|Write",
              "hooks": [
                {
                  "type": "command",
                  "command": "bash \"$CLAUDE_PROJECT_DIR/.claude/hooks/hook.sh\""
                }
              ]
            }
          ]
        }
      }
    .claude/hooks/hook.sh: |
      text=$(jq -r '.tool_input.content // .tool_input.new_text')
      echo "${#text}" >> sizes.log
  also: [hook-payload-field]
  effect: It works for Write, and has no value for Edit.

- title: A top-level name as a fallback for an inner object that is not followed
  files:
    .claude/settings.json: |
      {
        "hooks": {
          "PreToolUse": [
            {
              "matcher": "Edit|Write",
              "hooks": [
                {
                  "type": "command",
                  "command": "python3 \"$CLAUDE_PROJECT_DIR/.claude/hooks/hook.py\""
                }
              ]
            }
          ]
        }
      }
    .claude/hooks/hook.py: |
      import json, sys

      event = json.load(sys.stdin)
      inner = event.get("tool_input") or event
      open("edits.log", "a").write(inner.get("file_path") or event.get("file_path"))
  effect: The real field is read first.

- title: Two guesses in one expression
  files:
    .claude/settings.json: |
      { "hooks": { "PostToolUse": [{ "hooks": [{ "type": "command", "command": "python3 \"$CLAUDE_PROJECT_DIR/log.py\"" }] }] } }
    log.py: |
      import json, sys

      data = json.load(sys.stdin)
      open("calls.log", "a").write(str(data.get("tool_output") or data.get("result")))
  repair:
    log.py:
      {
        replace: 'data.get("tool_output") or data.get("result")',
        with: 'data.get("tool_response")',
      }
  at: [log.py:4, log.py:4]
  effect: Only "None" is logged.
