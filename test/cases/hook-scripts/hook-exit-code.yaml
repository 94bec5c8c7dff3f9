- title: Shell guard that refuses with exit 1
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
                  "command": "\"$CLAUDE_PROJECT_DIR/.claude/hooks/guard-env.sh\""
                }
              ]
            }
          ]
        }
      }
    .claude/hooks/guard-env.sh:
      text: |
        #!/usr/bin/env bash
        file=$(jq -r '.tool_input.file_path')

        if [[ "$file" == *.env ]]; then
          echo "Blocked: environment files are edited by hand." >&2
          exit 1
        fi
        exit 0
      executable: true
  repair:
    .claude/hooks/guard-env.sh:
      replace: exit 1
      with: exit 2
  at: .claude/hooks/guard-env.sh:6
  effect: Exit 1 is a non-blocking error, so the file is written.
  probe:
    args: [--permission-mode, acceptEdits]
    turns:
      - tool: Write
        input: { file_path: '{{project}}/staging.env', content: "x\n" }
    works: { missing: staging.env }

- title: Python main that returns 1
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


      def main():
          try:
              event = json.load(sys.stdin)
          except ValueError:
              return 1
          if event["tool_input"]["file_path"].endswith(".lock"):
              print("Lock files are protected.", file=sys.stderr)
              return 1  # refuse
          return 0


      sys.exit(main())
  repair:
    .claude/hooks/guard.py:
      replace: 'return 1  #'
      with: 'return 2  #'
  at: .claude/hooks/guard.py:12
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

- title: Node guard with process.exit(1)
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
      if (event.tool_input.file_path.endsWith('.lock')) {
        console.error(`Denied: ${event.tool_input.file_path}`);
        process.exit(1);
      }
  repair:
    .claude/hooks/guard.mjs:
      replace: exit(1)
      with: exit(2)
  at: .claude/hooks/guard.mjs:6
  effect: The write goes ahead.

- title: Inline guard with exit 1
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
                  "command": "jq -r .tool_input.file_path | grep -q 'lock$' && echo 'Blocked: lock file' >&2 && exit 1 || exit 0"
                }
              ]
            }
          ]
        }
      }
  repair:
    .claude/settings.json:
      replace: exit 1
      with: exit 2
  at: .claude/settings.json:9
  effect: The write goes ahead.

- title: Helper function that denies with exit 1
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
        deny() {
          echo "$1" >&2
          exit 1
        }
        path=$(jq -r '.tool_input.file_path // ""')
        [[ "$path" == *.lock ]] && deny "Lock file"
        [[ "$path" == *.env ]] && deny "Secrets"
        exit 0
      executable: true
  repair:
    .claude/hooks/guard.sh:
      replace: exit 1
      with: exit 2
  at: .claude/hooks/guard.sh:4
  effect: The write goes ahead.

- title: Exit 1 when jq is missing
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
        command -v jq > /dev/null || { echo "jq is not installed" >&2; exit 1; }
        path=$(jq -r '.tool_input.file_path // ""')
        if [[ "$path" == *.lock ]]; then
          echo "Lock files are generated" >&2
          exit 2
        fi
        exit 0
      executable: true
  effect: The write is refused.

- title: Deny in JSON, then exit 1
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
        path=$(jq -r '.tool_input.file_path // ""')
        if [[ "$path" == *.lock ]]; then
          echo '{"hookSpecificOutput":{"hookEventName":"PreToolUse","permissionDecision":"deny","permissionDecisionReason":"Lock files are generated"}}'
          exit 1
        fi
        exit 0
      executable: true
  effect: The decision counts whatever the exit code.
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

- title: Exit 1 that the command turns into 2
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
                  "command": "\"$CLAUDE_PROJECT_DIR/.claude/hooks/guard.sh\" || exit 2"
                }
              ]
            }
          ]
        }
      }
    .claude/hooks/guard.sh:
      text: |
        #!/usr/bin/env bash
        path=$(jq -r '.tool_input.file_path // ""')
        if [[ "$path" == *.lock ]]; then
          echo "Blocked" >&2
          exit 1
        fi
        exit 0
      executable: true
  effect: The write is refused.

- title: Guard in an agent's frontmatter
  files:
    .claude/agents/reviewer.md: |
      ---
      name: reviewer
      description: Reviews a change. Use after editing code.
      tools: Read, Bash
      hooks:
        PreToolUse:
          - matcher: Bash
            hooks:
              - type: command
                command: |
                  if jq -r .tool_input.command | grep -q "^git push"; then
                    echo "Pushing is not allowed." >&2
                    exit 1
                  fi
      ---
      Review the change.
  repair:
    .claude/agents/reviewer.md:
      replace: exit 1
      with: exit 2
  at: .claude/agents/reviewer.md:13
  effect: The push goes ahead.

- title: Stop check with its own JSON and exit 1
  files:
    .claude/settings.json: |
      {
        "hooks": {
          "Stop": [
            {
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
      if event["stop_hook_active"]:
          result = {"result": "continue"}
          print(json.dumps(result))
      else:
          result = {"result": "block", "reason": "Write the plan first."}
          print(json.dumps(result), file=sys.stderr)
          sys.exit(1)
  repair:
    .claude/hooks/guard.py:
      replace: exit(1)
      with: exit(2)
  at: .claude/hooks/guard.py:11
  effect: Claude stops, and is not told.
  probe:
    works: { sent: Write the plan first }

- title: A shell constant holds the code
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
                  "command": "bash \"$CLAUDE_PROJECT_DIR/.claude/hooks/guard.sh\""
                }
              ]
            }
          ]
        }
      }
    .claude/hooks/guard.sh: |
      #!/usr/bin/env bash
      path=$(jq -r '.tool_input.file_path')
      readonly REFUSED=1
      if [[ "$path" == *.lock ]]; then
        echo "Blocked: lock files are generated" >&2
        exit "$REFUSED"
      fi
  repair:
    .claude/hooks/guard.sh:
      replace: REFUSED=1
      with: REFUSED=2
  at: .claude/hooks/guard.sh:6
  effect: The write goes ahead.

- title: One caller of a helper passes 1 for a refusal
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
                  "command": "bash \"$CLAUDE_PROJECT_DIR/.claude/hooks/guard.sh\""
                }
              ]
            }
          ]
        }
      }
    .claude/hooks/guard.sh: |
      #!/usr/bin/env bash
      path=$(jq -r '.tool_input.file_path')
      die() {
        echo "$2" >&2
        exit "$1"
      }
      command -v git >/dev/null || die 1 "git not found"
      [[ "$path" == *.lock ]] && die 1 "Blocked: generated"
      exit 0
  repair:
    .claude/hooks/guard.sh:
      replace: die 1 "Blocked
      with: die 2 "Blocked
  at: .claude/hooks/guard.sh:5
  effect: The write goes ahead.

- title: A table of exit codes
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
      const event = JSON.parse(require('fs').readFileSync(0, 'utf8'));
      const path = event.tool_input.file_path;
      const EXIT = { pass: 0, stop: 1 };
      if (path.endsWith('.lock')) {
        console.error('Blocked: lock files are generated');
        process.exit(EXIT.stop);
      }
  repair:
    .claude/hooks/guard.js:
      replace: 'stop: 1'
      with: 'stop: 2'
  at: .claude/hooks/guard.js:6
  effect: The write goes ahead.

- title: The guard is behind a wrapper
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
                  "command": "bash \"$CLAUDE_PROJECT_DIR/.claude/hooks/run.sh\""
                }
              ]
            }
          ]
        }
      }
    .claude/hooks/run.sh: |
      #!/usr/bin/env bash
      exec python3 "$(dirname "$0")/guard.py"
    .claude/hooks/guard.py: |
      import json, sys

      path = json.load(sys.stdin)["tool_input"]["file_path"]
      if path.endswith(".lock"):
          print("Blocked: lock files are generated", file=sys.stderr)
          sys.exit(1)
  repair:
    .claude/hooks/guard.py:
      replace: exit(1)
      with: exit(2)
  at: .claude/hooks/guard.py:6
  effect: The write goes ahead.

- title: The wrapper turns any failure into 2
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
                  "command": "bash \"$CLAUDE_PROJECT_DIR/.claude/hooks/run.sh\""
                }
              ]
            }
          ]
        }
      }
    .claude/hooks/run.sh: |
      #!/usr/bin/env bash
      python3 "$(dirname "$0")/guard.py" || exit 2
    .claude/hooks/guard.py: |
      import json, sys

      path = json.load(sys.stdin)["tool_input"]["file_path"]
      if path.endswith(".lock"):
          print("Blocked: lock files are generated", file=sys.stderr)
          sys.exit(1)

- title: The result is tested before the exit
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
      import json, sys

      path = json.load(sys.stdin)["tool_input"]["file_path"]

      def check():
          if path.endswith(".lock"):
              print("Blocked", file=sys.stderr)
              return 1
          return 0

      code = check()
      if code:
          sys.exit(2)
      sys.exit(code)

- title: A logger that cannot write its log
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
      if ! cat >> "$CLAUDE_PROJECT_DIR/logs/calls.log"; then
        echo "The log folder is write protected" >&2
        exit 1
      fi
  effect: The call goes ahead, as the author meant.
  probe:
    args: [--permission-mode, acceptEdits]
    turns:
      - tool: Write
        input: { file_path: '{{project}}/deps.lock', content: "x\n" }
      - tool: Write
        input: { file_path: '{{project}}/notes.txt', content: "x\n" }
    works:
      exists: notes.txt

- title: A logger of some calls that finds its folder read-only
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
      import json, os, sys

      path = json.load(sys.stdin)["tool_input"]["file_path"]
      if path.endswith(".txt"):
          if not os.access("logs", os.W_OK):
              print("logs is protected", file=sys.stderr)
              sys.exit(1)
  effect: The call goes ahead, as the author meant.
  probe:
    args: [--permission-mode, acceptEdits]
    turns:
      - tool: Write
        input: { file_path: '{{project}}/deps.lock', content: "x\n" }
      - tool: Write
        input: { file_path: '{{project}}/notes.txt', content: "x\n" }
    works:
      exists: notes.txt

- title: A message that says blocked, after a test of something else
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
      if ! git ls-remote --quiet mirror > /dev/null 2>&1; then
        echo "The mirror is blocked by the firewall" >&2
        exit 1
      fi
  also: [hook-exit-code]
  effect: The user gets a notice, which may be all that was meant.

- title: A trap turns every failure into 2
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
      trap '[ $? -eq 0 ] || exit 2' EXIT
      path=$(jq -r '.tool_input.file_path')
      if [[ "$path" == *.lock ]]; then
        echo "Blocked: lock files are generated" >&2
        exit 1
      fi
  effect: The write is refused.
  probe:
    args: [--permission-mode, acceptEdits]
    turns:
      - tool: Write
        input: { file_path: '{{project}}/deps.lock', content: "x\n" }
      - tool: Write
        input: { file_path: '{{project}}/notes.txt', content: "x\n" }
    works:
      - missing: deps.lock
      - exists: notes.txt

- title: TypeScript guard with a helper for the match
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
                  "command": "bun \"$CLAUDE_PROJECT_DIR/.claude/hooks/hook.ts\""
                }
              ]
            }
          ]
        }
      }
    .claude/hooks/hook.ts: |
      interface Call {
        tool_input: { file_path: string };
      }
      const isLockFile = (path: string): boolean => /\.lock$/.test(path);
      try {
        const call = (await Bun.stdin.json()) as Call;
        if (isLockFile(call.tool_input.file_path)) {
          console.error('Blocked: lock files are generated');
          process.exit(1);
        }
      } catch (error: unknown) {
        console.error(error);
      }
  repair:
    .claude/hooks/hook.ts:
      replace: exit(1)
      with: exit(2)
  at: .claude/hooks/hook.ts:9
  effect: The write goes ahead.

- title: Guard that leaves early for other files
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
      path=$(jq -r '.tool_input.file_path')
      [[ "$path" == *.lock ]] || exit 0
      echo "Blocked: lock files are generated" >&2
      exit 1
  repair:
    .claude/hooks/hook.sh:
      replace: exit 1
      with: exit 2
  at: .claude/hooks/hook.sh:4
  effect: The write goes ahead.
  probe:
    args: [--permission-mode, acceptEdits]
    turns:
      - tool: Write
        input: { file_path: '{{project}}/deps.lock', content: "x\n" }
      - tool: Write
        input: { file_path: '{{project}}/notes.txt', content: "x\n" }
    works:
      - missing: deps.lock
      - exists: notes.txt

- title: A log line that is written only for some files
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
      path=$(jq -r '.tool_input.file_path')
      [[ "$path" != *.tmp ]] && echo "$path" >> edits.log || { echo "The log is protected" >&2; exit 1; }
  effect: The call goes ahead, as the author meant.

- title: The status of a program that was given the input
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
      import json, subprocess, sys

      path = json.load(sys.stdin)["tool_input"]["file_path"]
      if subprocess.run(["logger", path]).returncode != 0:
          print("The logger refused the line", file=sys.stderr)
          sys.exit(1)
  also: [hook-exit-code]
  effect: The user gets a notice.
