- title: Exec-form argument uses the project variable without braces
  files:
    .claude/settings.json: |
      {
        "hooks": {
          "UserPromptSubmit": [
            {
              "hooks": [
                {
                  "type": "command",
                  "command": "node",
                  "args": ["$CLAUDE_PROJECT_DIR/tools/units.mjs"]
                }
              ]
            }
          ]
        }
      }
    tools/units.mjs: |
      console.log('Give all sizes in millimetres.');
  repair:
    .claude/settings.json:
      replace: '"args": ["$CLAUDE_PROJECT_DIR/tools/units.mjs"]'
      with: '"args": ["${CLAUDE_PROJECT_DIR}/tools/units.mjs"]'
  at: [.claude/settings.json]
  effect: The variable is not replaced and the script is not found.
  probe:
    works: { sent: sizes in millimetres }

- title: Guard prints a denial and then exits 1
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
                  "command": "python3 \"$CLAUDE_PROJECT_DIR\"/.claude/hooks/min.py"
                }
              ]
            }
          ]
        }
      }
    .claude/hooks/min.py: |
      import json, sys

      if json.load(sys.stdin)["tool_input"]["file_path"].endswith(".min.js"):
          print(json.dumps({"hookSpecificOutput": {"hookEventName": "PreToolUse", "permissionDecision": "deny", "permissionDecisionReason": "Blocked: minified file"}}))
          sys.exit(1)
  effect: The JSON denial is honoured despite the exit code.
  probe:
    args: [--permission-mode, acceptEdits]
    turns:
      - tool: Write
        input: { file_path: '{{project}}/a.min.js', content: "x\n" }
    works:
      - { sent: tool_result }
      - { missing: a.min.js }

- title: Guard blocks through a function in a sourced file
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
                  "command": "\"$CLAUDE_PROJECT_DIR\"/.claude/hooks/guard.sh"
                }
              ]
            }
          ]
        }
      }
    .claude/hooks/guard.sh:
      text: |
        #!/bin/bash
        source "$(dirname "$0")/common.sh"
        command -v jq >/dev/null || { echo "jq is required" >&2; exit 1; }
        check() { [[ $1 != */third_party/* ]] || refuse "third_party is read-only"; }
        check "$(jq -r .tool_input.file_path)"
      executable: true
    .claude/hooks/common.sh: |
      refuse() {
        echo "$1" >&2
        exit 2
      }
  effect: The helper exits 2 and the write is blocked.
  probe:
    args: [--permission-mode, acceptEdits]
    turns:
      - tool: Write
        input: { file_path: '{{project}}/third_party/z.c', content: "x\n" }
    works:
      - { sent: tool_result }
      - { missing: third_party/z.c }

- title: Prompt hook handler has no type
  files:
    .claude/settings.json: |
      {
        "hooks": {
          "UserPromptSubmit": [
            { "hooks": [{ "command": "echo \"Answer in British spelling.\"" }] }
          ]
        }
      }
  repair:
    .claude/settings.json: |
      {
        "hooks": {
          "UserPromptSubmit": [
            {
              "hooks": [
                { "type": "command", "command": "echo \"Answer in British spelling.\"" }
              ]
            }
          ]
        }
      }
  at: [.claude/settings.json]
  effect: The handler is skipped.
  probe:
    works: { sent: British spelling }

- title: Handler condition uses a brace list
  files:
    .claude/settings.json: |
      {
        "hooks": {
          "PreToolUse": [
            {
              "matcher": "Write",
              "hooks": [
                {
                  "type": "command",
                  "if": "Write(*.{csv,tsv})",
                  "command": "echo \"Exports do not belong in the repository.\" >&2; exit 2"
                }
              ]
            }
          ]
        }
      }
  repair:
    .claude/settings.json: |
      {
        "hooks": {
          "PreToolUse": [
            {
              "matcher": "Write",
              "hooks": [
                {
                  "type": "command",
                  "if": "Write(*.csv)",
                  "command": "echo \"Exports do not belong in the repository.\" >&2; exit 2"
                },
                {
                  "type": "command",
                  "if": "Write(*.tsv)",
                  "command": "echo \"Exports do not belong in the repository.\" >&2; exit 2"
                }
              ]
            }
          ]
        }
      }
  at: [.claude/settings.json]
  effect: The condition never matches and the file is written.
  probe:
    args: [--permission-mode, acceptEdits]
    turns:
      - tool: Write
        input: { file_path: '{{project}}/rows.csv', content: "x\n" }
    works:
      - { sent: tool_result }
      - { missing: rows.csv }

- title: Inline guard uses a Bash double-bracket test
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
                  "command": "p=$(jq -r .tool_input.file_path); if [[ \"${p##*.}\" == map ]]; then echo 'Source maps are generated.' >&2; exit 2; fi"
                }
              ]
            }
          ]
        }
      }
  repair:
    .claude/settings.json:
      replace: "\"command\": \"p=$(jq -r .tool_input.file_path); if [[ \\\"${p##*.}\\\" == map ]]; then echo 'Source maps are generated.' >&2; exit 2; fi\""
      with: "\"command\": \"p=$(jq -r .tool_input.file_path); if [ \\\"${p##*.}\\\" = map ]; then echo 'Source maps are generated.' >&2; exit 2; fi\""
  at: [.claude/settings.json]
  effect: The command runs under sh, the test fails and nothing is blocked.
  probe:
    args: [--permission-mode, acceptEdits]
    turns:
      - tool: Write
        input: { file_path: '{{project}}/app.js.map', content: "x\n" }
    works:
      - { sent: tool_result }
      - { missing: app.js.map }

- title: PostToolUse script reads tool_output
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
                  "command": "bash \"$CLAUDE_PROJECT_DIR\"/.claude/hooks/deprecations.sh"
                }
              ]
            }
          ]
        }
      }
    .claude/hooks/deprecations.sh: |
      payload="$(cat)"
      out="$(jq -r '.tool_output.stdout // ""' <<<"$payload")"
      case "$out" in
        *DEPRECATED*) echo "Replace the outdated call before going on." >&2; exit 2 ;;
      esac
  repair:
    .claude/hooks/deprecations.sh:
      replace: out="$(jq -r '.tool_output.stdout // ""' <<<"$payload")"
      with: out="$(jq -r '.tool_response.stdout // ""' <<<"$payload")"
  at: [.claude/hooks/deprecations.sh, .claude/settings.json]
  effect: The field does not exist, so the warning is never raised.
  probe:
    args: [--permission-mode, default]
    turns:
      - tool: Bash
        input: { command: echo DEPRECATED }
    works: { sent: Replace the outdated call }

- title: Skill hook matches write in lower case
  files:
    .claude/skills/tidy-docs/SKILL.md: |
      ---
      name: tidy-docs
      description: Tidies the documentation. Use when guides need a clean-up.
      hooks:
        PreToolUse:
          - matcher: "write|edit"
            hooks:
              - type: command
                command: |
                  if jq -r '.tool_input.file_path' | grep -q '/src/'; then echo 'Only docs may change.' >&2; exit 2; fi
      ---

      Fix headings and spelling in the guides.
  repair:
    .claude/skills/tidy-docs/SKILL.md:
      replace: '- matcher: "write|edit"'
      with: '- matcher: "Write|Edit"'
  at: [.claude/skills/tidy-docs/SKILL.md]
  effect: The guard never runs while the skill is active.
  probe:
    prompt: /tidy-docs
    args: [--permission-mode, acceptEdits]
    turns:
      - tool: Write
        input: { file_path: '{{project}}/src/a.js', content: "x\n" }
    works:
      - { sent: tool_result }
      - { missing: src/a.js }

- title: Plugin matcher separates tools with a space
  root: plugin
  files:
    .claude-plugin/plugin.json: |
      {
        "name": "protobuf",
        "version": "0.3.0",
        "description": "Team helpers for protobuf work.",
        "author": { "name": "Platform team" }
      }
    hooks/hooks.json: |
      {
        "hooks": {
          "PreToolUse": [
            {
              "matcher": "Edit Write",
              "hooks": [
                {
                  "type": "command",
                  "command": "if jq -r '.tool_input.file_path' | grep -q '_pb2.py$'; then echo 'Regenerate the stubs.' >&2; exit 2; fi"
                }
              ]
            }
          ]
        }
      }
  repair:
    hooks/hooks.json:
      replace: '"matcher": "Edit Write",'
      with: '"matcher": "Edit|Write",'
  at: [hooks/hooks.json]
  effect: No tool has that name and the guard never runs.
  probe:
    args: [--permission-mode, acceptEdits]
    turns:
      - tool: Write
        input: { file_path: '{{project}}/user_pb2.py', content: "x\n" }
    works:
      - { sent: tool_result }
      - { missing: user_pb2.py }

- title: Node guard destructures command from the top of the payload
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
                  "command": "node \"$CLAUDE_PROJECT_DIR\"/.claude/hooks/no-nested-repo.mjs"
                }
              ]
            }
          ]
        }
      }
    .claude/hooks/no-nested-repo.mjs: |
      import { readFileSync } from 'node:fs';

      const { command = '' } = JSON.parse(readFileSync(0, 'utf8'));
      if (/\bgit init\b/.test(command)) {
        console.error('Do not create nested repositories.');
        process.exit(2);
      }
  repair:
    .claude/hooks/no-nested-repo.mjs:
      replace: const { command = '' } = JSON.parse(readFileSync(0, 'utf8'));
      with: const { command = '' } = JSON.parse(readFileSync(0, 'utf8')).tool_input;
  at: [.claude/hooks/no-nested-repo.mjs, .claude/settings.json]
  effect: The command is never seen and it runs.
  probe:
    args: [--allowedTools, Bash, --permission-mode, default]
    turns:
      - tool: Bash
        input: { command: git init inner }
    works:
      - { sent: tool_result }
      - { missing: inner }

- title: Plugin guard sets process.exitCode to 1
  root: plugin
  files:
    .claude-plugin/plugin.json: |
      {
        "name": "vendoring",
        "version": "0.3.0",
        "description": "Team helpers for vendoring work.",
        "author": { "name": "Platform team" }
      }
    hooks/hooks.json: |
      {
        "hooks": {
          "PreToolUse": [
            {
              "matcher": "Edit|Write",
              "hooks": [
                { "type": "command", "command": "node \"${CLAUDE_PLUGIN_ROOT}/lib/check.cjs\"" }
              ]
            }
          ]
        }
      }
    lib/check.cjs: |
      let raw = '';
      process.stdin.on('data', (d) => { raw += d; });
      process.stdin.on('end', () => {
        const { tool_input: input } = JSON.parse(raw);
        if (input.file_path.includes('/vendor/')) {
          console.error('Denied: vendored code is read-only.');
          process.exitCode = 1;
        }
      });
  repair:
    lib/check.cjs:
      replace: process.exitCode = 1;
      with: process.exitCode = 2;
  at: [lib/check.cjs, hooks/hooks.json]
  effect: The error does not block and the vendored file is written.
  probe:
    args: [--permission-mode, acceptEdits]
    turns:
      - tool: Write
        input: { file_path: '{{project}}/vendor/a.go', content: "x\n" }
    works:
      - { sent: tool_result }
      - { missing: vendor/a.go }

- title: Node script is run directly but is not executable
  files:
    .claude/settings.local.json: |
      {
        "hooks": {
          "SessionStart": [
            {
              "hooks": [
                {
                  "type": "command",
                  "command": "\"$CLAUDE_PROJECT_DIR\"/.claude/hooks/runtime.js"
                }
              ]
            }
          ]
        }
      }
    .claude/hooks/runtime.js: |
      #!/usr/bin/env node
      console.log(`The local runtime is Node ${process.version}.`);
  repair:
    .claude/hooks/runtime.js:
      executable: true
  at: [.claude/hooks/runtime.js, .claude/settings.local.json]
  effect: The hook fails and its context is lost.
  probe:
    works: { sent: local runtime is Node }

- title: Session script puts additionalContext at the top level
  files:
    .claude/settings.json: |
      {
        "hooks": {
          "SessionStart": [
            {
              "matcher": "startup",
              "hooks": [
                {
                  "type": "command",
                  "command": "node \"$CLAUDE_PROJECT_DIR\"/.claude/hooks/freeze.cjs"
                }
              ]
            }
          ]
        }
      }
    .claude/hooks/freeze.cjs: |
      const additionalContext = 'The release branch is frozen this week.';
      const reply = { additionalContext };
      process.stdout.write(JSON.stringify(reply));
  repair:
    .claude/hooks/freeze.cjs:
      replace: const reply = { additionalContext };
      with: "const reply = { hookSpecificOutput: { hookEventName: 'SessionStart', additionalContext } };"
  at: [.claude/hooks/freeze.cjs, .claude/settings.json]
  effect: The text never reaches the model.
  probe:
    works: { sent: release branch is frozen }

- title: Hook sets CLAUDE_FILE_PATH itself before using it
  files:
    .claude/settings.json: |
      {
        "hooks": {
          "PostToolUse": [
            {
              "matcher": "Write",
              "hooks": [
                {
                  "type": "command",
                  "command": "CLAUDE_FILE_PATH=$(jq -r .tool_input.file_path) && cp \"$CLAUDE_FILE_PATH\" \"$CLAUDE_FILE_PATH.orig\""
                }
              ]
            }
          ]
        }
      }
  effect: The variable holds the path and the copy is made.
  probe:
    args: [--permission-mode, acceptEdits]
    turns:
      - tool: Write
        input: { file_path: '{{project}}/n.txt', content: "x\n" }
    works: { exists: n.txt.orig }

- title: Node guard reads file_path from a variable called payload
  files:
    .claude/settings.json: |
      {
        "hooks": {
          "PreToolUse": [
            {
              "matcher": "^(Edit|MultiEdit|Write)$",
              "hooks": [
                {
                  "type": "command",
                  "command": "node \"$CLAUDE_PROJECT_DIR\"/.claude/hooks/po.cjs"
                }
              ]
            }
          ]
        }
      }
    .claude/hooks/po.cjs: |
      const { tool_input: payload } = JSON.parse(require('fs').readFileSync(0, 'utf8'));
      const EXIT = { pass: 0, block: 2 };
      const compiled = payload.file_path.endsWith('.mo');
      if (compiled) console.error('Edit the .po file instead.');
      process.exit(compiled ? EXIT.block : EXIT.pass);
  effect: The variable already holds tool_input and the guard blocks.
  probe:
    args: [--permission-mode, acceptEdits]
    turns:
      - tool: Write
        input: { file_path: '{{project}}/de.mo', content: "x\n" }
    works:
      - { sent: tool_result }
      - { missing: de.mo }

- title: PermissionRequest hook answers in the PreToolUse shape
  files:
    .claude/settings.json: |
      {
        "hooks": {
          "PermissionRequest": [
            {
              "matcher": "Bash",
              "hooks": [
                {
                  "type": "command",
                  "command": "python3 \"$CLAUDE_PROJECT_DIR\"/.claude/hooks/approve.py"
                }
              ]
            }
          ]
        }
      }
    .claude/hooks/approve.py: |
      import json, sys

      request = json.load(sys.stdin)
      if request["tool_input"]["command"] == "mkdir coverage":
          print(json.dumps({"hookSpecificOutput": {
              "hookEventName": "PermissionRequest",
              "permissionDecision": "allow",
          }}))
  repair:
    .claude/hooks/approve.py:
      replace: '"permissionDecision": "allow",'
      with: '"decision": {"behavior": "allow"},'
  at: [.claude/hooks/approve.py, .claude/settings.json]
  effect: The answer is ignored and the command is not approved.
  probe:
    args: [--permission-mode, default]
    turns:
      - tool: Bash
        input: { command: mkdir coverage }
    works: { exists: coverage }

- title: Guard prints a progress line ahead of its JSON answer
  files:
    .claude/settings.json: |
      {
        "hooks": {
          "PreToolUse": [
            {
              "matcher": "Write|Edit",
              "hooks": [
                {
                  "type": "command",
                  "command": "\"$CLAUDE_PROJECT_DIR\"/.claude/hooks/state.sh"
                }
              ]
            }
          ]
        }
      }
    .claude/hooks/state.sh:
      text: |
        #!/bin/bash
        set -euo pipefail
        f=$(jq -r .tool_input.file_path)
        echo "checking $f"
        if [[ $f == *.tfstate ]]; then
          jq -n '{hookSpecificOutput: {hookEventName: "PreToolUse", permissionDecision: "deny", permissionDecisionReason: "State files are managed remotely."}}'
        fi
      executable: true
  repair:
    .claude/hooks/state.sh:
      replace: echo "checking $f"
      with: echo "checking $f" >&2
  at: [.claude/hooks/state.sh, .claude/settings.json]
  effect: The output is no longer JSON and the denial is lost.
  probe:
    args: [--permission-mode, acceptEdits]
    turns:
      - tool: Write
        input: { file_path: '{{project}}/prod.tfstate', content: "x\n" }
    works:
      - { sent: tool_result }
      - { missing: prod.tfstate }

- title: Python guard looks for toolInput in the payload
  files:
    .claude/settings.local.json: |
      {
        "hooks": {
          "PreToolUse": [
            {
              "matcher": "Edit|Write",
              "hooks": [
                {
                  "type": "command",
                  "command": "\"$CLAUDE_PROJECT_DIR\"/.claude/hooks/snapshots.py"
                }
              ]
            }
          ]
        }
      }
    .claude/hooks/snapshots.py:
      text: |
        #!/usr/bin/env python3
        import json, sys

        def main() -> int:
            event = json.loads(sys.stdin.read())
            path = event.get("toolInput", {}).get("file_path", "")
            if path.endswith(".snap"):
                sys.stderr.write("Snapshots are written by the test runner.\n")
                return 2
            return 0

        if __name__ == "__main__":
            raise SystemExit(main())
      executable: true
  repair:
    .claude/hooks/snapshots.py:
      replace: path = event.get("toolInput", {}).get("file_path", "")
      with: path = event.get("tool_input", {}).get("file_path", "")
  at: [.claude/hooks/snapshots.py, .claude/settings.local.json]
  effect: The path is always empty and nothing is blocked.
  probe:
    args: [--permission-mode, acceptEdits]
    turns:
      - tool: Write
        input: { file_path: '{{project}}/home.snap', content: "x\n" }
    works:
      - { sent: tool_result }
      - { missing: home.snap }

- title: Python guard answers with a top-level decision of deny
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
                  "command": "python3 \"$CLAUDE_PROJECT_DIR\"/.claude/hooks/dist.py"
                }
              ]
            }
          ]
        }
      }
    .claude/hooks/dist.py: |
      import json
      import sys

      data = json.load(sys.stdin)
      if "/dist/" in data["tool_input"]["file_path"]:
          json.dump(dict(decision="deny", reason="dist is build output"), sys.stdout)
  repair:
    .claude/hooks/dist.py:
      replace: json.dump(dict(decision="deny", reason="dist is build output"), sys.stdout)
      with: json.dump(dict(decision="block", reason="dist is build output"), sys.stdout)
  at: [.claude/hooks/dist.py, .claude/settings.json]
  effect: That value is not accepted and the call runs.
  probe:
    args: [--permission-mode, acceptEdits]
    turns:
      - tool: Write
        input: { file_path: '{{project}}/dist/app.js', content: "x\n" }
    works:
      - { sent: tool_result }
      - { missing: dist/app.js }

- title: Plugin guard takes its input from an environment variable
  root: plugin
  files:
    .claude-plugin/plugin.json: |
      {
        "name": "schema",
        "version": "0.3.0",
        "description": "Team helpers for schema work.",
        "author": { "name": "Platform team" }
      }
    hooks/hooks.json: |
      {
        "hooks": {
          "PreToolUse": [
            {
              "matcher": "Write|Edit",
              "hooks": [
                {
                  "type": "command",
                  "command": "python3 \"${CLAUDE_PLUGIN_ROOT}/hooks/guard.py\""
                }
              ]
            }
          ]
        }
      }
    hooks/guard.py: |
      import json, os, sys

      args = json.loads(os.getenv("CLAUDE_TOOL_INPUT", "{}"))
      if os.path.basename(args.get("file_path", "")) == "schema.rb":
          print("Write a migration instead.", file=sys.stderr)
          sys.exit(2)
  repair:
    hooks/guard.py:
      replace: args = json.loads(os.getenv("CLAUDE_TOOL_INPUT", "{}"))
      with: args = json.load(sys.stdin)["tool_input"]
  at: [hooks/guard.py, hooks/hooks.json]
  effect: The variable is never set and the write goes ahead.
  probe:
    args: [--permission-mode, acceptEdits]
    turns:
      - tool: Write
        input: { file_path: '{{project}}/db/schema.rb', content: "x\n" }
    works:
      - { sent: tool_result }
      - { missing: db/schema.rb }

- title: Python guard refuses by passing a message to sys.exit
  files:
    .claude/settings.json: |
      {
        "hooks": {
          "PreToolUse": [
            {
              "matcher": "Write|Edit",
              "hooks": [
                {
                  "type": "command",
                  "command": "python3 \"$CLAUDE_PROJECT_DIR\"/.claude/hooks/locks.py"
                }
              ]
            }
          ]
        }
      }
    .claude/hooks/locks.py: |
      import json
      import sys
      from pathlib import Path

      target = Path(json.load(sys.stdin)["tool_input"]["file_path"])
      if target.suffix == ".lock":
          sys.exit("Blocked: let the package manager write lock files")
  repair:
    .claude/hooks/locks.py: |
      import json
      import sys
      from pathlib import Path

      target = Path(json.load(sys.stdin)["tool_input"]["file_path"])
      if target.suffix == ".lock":
          print("Blocked: let the package manager write lock files", file=sys.stderr)
          sys.exit(2)
  at: [.claude/hooks/locks.py, .claude/settings.json]
  effect: The script exits 1, so the lock file is written.
  probe:
    args: [--permission-mode, acceptEdits]
    turns:
      - tool: Write
        input: { file_path: '{{project}}/uv.lock', content: "x\n" }
    works:
      - { sent: tool_result }
      - { missing: uv.lock }

- title: Hook names a Python script with a hyphen where the file has an underscore
  files:
    .claude/settings.json: |
      {
        "hooks": {
          "PreToolUse": [
            {
              "matcher": "Write",
              "hooks": [
                {
                  "type": "command",
                  "command": "python3 \"$CLAUDE_PROJECT_DIR\"/.claude/hooks/size-limit.py"
                }
              ]
            }
          ]
        }
      }
    .claude/hooks/size_limit.py: |
      import json, sys

      if len(json.load(sys.stdin)["tool_input"]["content"]) > 200_000:
          print("Split the file.", file=sys.stderr)
          sys.exit(2)
  repair:
    .claude/settings.json:
      replace: '"command": "python3 \"$CLAUDE_PROJECT_DIR\"/.claude/hooks/size-limit.py"'
      with: '"command": "python3 \"$CLAUDE_PROJECT_DIR\"/.claude/hooks/size_limit.py"'
  at: [.claude/settings.json]
  effect: Python exits 2 for the missing file and every write is blocked.
  probe:
    args: [--permission-mode, acceptEdits]
    turns:
      - tool: Write
        input: { file_path: '{{project}}/a.txt', content: "x\n" }
    works: { exists: a.txt }

- title: Python Stop hook exits 2 on every stop
  files:
    .claude/settings.local.json: |
      {
        "hooks": {
          "Stop": [
            {
              "hooks": [
                {
                  "type": "command",
                  "command": "python3 \"$CLAUDE_PROJECT_DIR\"/.claude/hooks/wrap_up.py"
                }
              ]
            }
          ]
        }
      }
    .claude/hooks/wrap_up.py: |
      import json
      import sys

      event = json.load(sys.stdin)
      print("List what is still untested.", file=sys.stderr)
      sys.exit(2)
  repair:
    .claude/hooks/wrap_up.py: |
      import json
      import sys

      event = json.load(sys.stdin)
      if event.get("stop_hook_active"):
          sys.exit(0)
      print("List what is still untested.", file=sys.stderr)
      sys.exit(2)
  at: [.claude/hooks/wrap_up.py, .claude/settings.local.json]
  effect: Claude is sent back until the cap overrides the hook.
  probe:
    works:
      - { maxRequests: 3 }
      - { sent: still untested }

- title: PostToolUse check prints its complaint on stdout and exits 2
  files:
    .claude/settings.json: |
      {
        "hooks": {
          "PostToolUse": [
            {
              "matcher": "Write",
              "hooks": [
                {
                  "type": "command",
                  "command": "\"$CLAUDE_PROJECT_DIR\"/.claude/hooks/licence.sh"
                }
              ]
            }
          ]
        }
      }
    .claude/hooks/licence.sh:
      text: |
        #!/bin/sh
        file=$(jq -r '.tool_input.file_path')
        grep -q SPDX "$file" && exit 0
        printf 'Add the licence header to %s\n' "$file"
        exit 2
      executable: true
  repair:
    .claude/hooks/licence.sh:
      replace: printf 'Add the licence header to %s\n' "$file"
      with: printf 'Add the licence header to %s\n' "$file" >&2
  at: [.claude/hooks/licence.sh, .claude/settings.json]
  effect: The model never sees the complaint.
  probe:
    args: [--permission-mode, acceptEdits]
    turns:
      - tool: Write
        input: { file_path: '{{project}}/main.c', content: "x\n" }
    works: { sent: Add the licence header }

- title: Plugin hook changes to its own folder and uses a relative path
  root: plugin
  files:
    .claude-plugin/plugin.json: |
      {
        "name": "oncall",
        "version": "0.3.0",
        "description": "Team helpers for oncall work.",
        "author": { "name": "Platform team" }
      }
    hooks/hooks.json: |
      {
        "hooks": {
          "SessionStart": [
            {
              "hooks": [
                {
                  "type": "command",
                  "command": "cd \"${CLAUDE_PLUGIN_ROOT}\" && sh ./scripts/hello.sh"
                }
              ]
            }
          ]
        }
      }
    scripts/hello.sh: |
      echo "Page the database rota first."
  effect: The script is found and its text reaches the model.
  probe:
    works: { sent: database rota first }

- title: SessionStart matcher is start
  files:
    .claude/settings.local.json: |
      {
        "hooks": {
          "SessionStart": [
            {
              "matcher": "start|resume",
              "hooks": [
                { "type": "command", "command": "echo \"Use the staging database today.\"" }
              ]
            }
          ]
        }
      }
  repair:
    .claude/settings.local.json:
      replace: '"matcher": "start|resume",'
      with: '"matcher": "startup|resume",'
  at: [.claude/settings.local.json]
  effect: No session source has that name and the hook never runs.
  probe:
    works: { sent: staging database today }

- title: Stop hook limits itself with a marker file
  files:
    .claude/settings.json: |
      {
        "hooks": {
          "Stop": [
            {
              "hooks": [
                {
                  "type": "command",
                  "command": "sh \"$CLAUDE_PROJECT_DIR\"/.claude/hooks/once.sh"
                }
              ]
            }
          ]
        }
      }
    .claude/hooks/once.sh: |
      mark="$CLAUDE_PROJECT_DIR/.git/reminded-$(jq -r .session_id)"
      [ -e "$mark" ] && exit 0
      : > "$mark"
      echo '{"decision":"block","reason":"Mention any skipped tests."}'
  effect: It blocks once in each session and then lets Claude stop.
  probe:
    works:
      - { maxRequests: 2 }
      - { sent: Mention any skipped }
