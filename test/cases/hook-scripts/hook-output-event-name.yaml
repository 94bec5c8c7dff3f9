- title: Deny decision that leaves out hookEventName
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
                  "command": "\"$CLAUDE_PROJECT_DIR/.claude/hooks/protect-lockfiles.sh\""
                }
              ]
            }
          ]
        }
      }
    .claude/hooks/protect-lockfiles.sh:
      text: |
        #!/usr/bin/env bash
        path=$(jq -r '.tool_input.file_path // ""')
        if [[ "$path" == *.lock ]]; then
          echo '{"hookSpecificOutput":{"permissionDecision":"deny","permissionDecisionReason":"Lock files are generated"}}'
        fi
        exit 0
      executable: true
  repair:
    .claude/hooks/protect-lockfiles.sh:
      replace: '{"permissionDecision"'
      with: '{"hookEventName": "PreToolUse", "permissionDecision"'
  at: .claude/hooks/protect-lockfiles.sh:4
  effect: The output is rejected and the write goes ahead.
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

- title: hookSpecificOutput without hookEventName
  files:
    .claude/settings.json: |
      {
        "hooks": {
          "UserPromptSubmit": [
            {
              "hooks": [
                {
                  "type": "command",
                  "command": "\"$CLAUDE_PROJECT_DIR/.claude/hooks/sprint.sh\""
                }
              ]
            }
          ]
        }
      }
    .claude/hooks/sprint.sh:
      text: |
        #!/bin/sh
        cat <<'JSON'
        {
          "hookSpecificOutput": {
            "additionalContext": "This sprint is about the billing export."
          }
        }
        JSON
      executable: true
  repair:
    .claude/hooks/sprint.sh:
      replace: '"additionalContext"'
      with: |-
        "hookEventName": "UserPromptSubmit",
            "additionalContext"
  at: .claude/hooks/sprint.sh:4
  effect: The output fails validation and the context never reaches the model.
  probe:
    works: { sent: This sprint is about the billing export }

- title: Name of another event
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
          jq -n --arg why "$path is generated" '{hookSpecificOutput: {hookEventName: "PostToolUse", permissionDecision: "deny", permissionDecisionReason: $why}}'
        fi
        exit 0
      executable: true
  repair:
    .claude/hooks/guard.sh:
      replace: PostToolUse
      with: PreToolUse
  at: .claude/hooks/guard.sh:4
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

- title: Inline JSON with escaped quotes
  files:
    .claude/settings.json: |
      {
        "hooks": {
          "SessionStart": [
            {
              "hooks": [
                {
                  "type": "command",
                  "command": "echo \"{\\\"hookSpecificOutput\\\":{\\\"additionalContext\\\":\\\"Home is $HOME\\\"}}\""
                }
              ]
            }
          ]
        }
      }
  repair:
    .claude/settings.json:
      replace: '{\\\"additionalContext'
      with: '{\\\"hookEventName\\\":\\\"SessionStart\\\",\\\"additionalContext'
  at: .claude/settings.json:8
  effect: The context is dropped.
  probe:
    works: { sent: Home is / }

- title: Name added after the literal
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

      event = json.load(sys.stdin)
      if event["tool_input"]["file_path"].endswith(".lock"):
          out = {"hookSpecificOutput": {"permissionDecision": "deny"}}
          out["hookSpecificOutput"]["hookEventName"] = "PreToolUse"
          print(json.dumps(out))
  effect: The write is refused.

- title: Name copied from the payload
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
        const hookEventName = event.hook_event_name;
        console.log(JSON.stringify({ hookSpecificOutput: { hookEventName, permissionDecision: 'deny' } }));
      }
  effect: The write is refused.

- title: SubagentStop named by an agent's Stop hook
  files:
    .claude/agents/reviewer.md: |
      ---
      name: reviewer
      description: Reviews a change. Use after editing code.
      tools: Read, Bash
      hooks:
        Stop:
          - hooks:
              - type: command
                command: |
                  jq -e .stop_hook_active > /dev/null && exit 0
                  echo '{"hookSpecificOutput":{"hookEventName":"SubagentStop","additionalContext":"Cite lines."}}'
      ---
      Review the change.
  effect: In a subagent, the hook runs on SubagentStop.

- title: The output is built in steps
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
      output = {}
      if path.endswith(".lock"):
          output["hookSpecificOutput"] = {"permissionDecision": "deny"}
      print(json.dumps(output))
  repair:
    .claude/hooks/guard.py:
      replace: '{"permissionDecision"'
      with: '{"hookEventName": "PreToolUse", "permissionDecision"'
  at: .claude/hooks/guard.py:6
  effect: The write goes ahead.
