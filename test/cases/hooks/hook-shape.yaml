- title: Handler fields written straight on the matcher group
  files:
    .claude/settings.json: |
      {
        "hooks": {
          "PreToolUse": [
            {
              "matcher": "Bash",
              "type": "command",
              "command": "date >> \"$CLAUDE_PROJECT_DIR/shell.log\""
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
              "matcher": "Bash",
              "hooks": [
                { "type": "command", "command": "date >> \"$CLAUDE_PROJECT_DIR/shell.log\"" }
              ]
            }
          ]
        }
      }
  at: .claude/settings.json:5
  effect: A malformed PreToolUse entry makes Claude Code skip the whole file.
  probe:
    args: [--permission-mode, default, --allowedTools, Bash]
    turns:
      - tool: Bash
        input: { command: ls }
    works: { exists: shell.log }

- title: Agent frontmatter hook without the inner hooks list
  files:
    .claude/agents/doc-writer.md: |
      ---
      name: doc-writer
      description: Writes reference pages. Use when a public function has no documentation.
      hooks:
        PostToolUse:
          - matcher: Write
            type: command
            command: date >> "$CLAUDE_PROJECT_DIR/pages.log"
      ---

      Write a short reference page for the function you are given.
  repair:
    .claude/agents/doc-writer.md: |
      ---
      name: doc-writer
      description: Writes reference pages. Use when a public function has no documentation.
      hooks:
        PostToolUse:
          - matcher: Write
            hooks:
              - type: command
                command: date >> "$CLAUDE_PROJECT_DIR/pages.log"
      ---

      Write a short reference page for the function you are given.
  at: .claude/agents/doc-writer.md:6
  effect: The entry is dropped and the agent runs without its hook.
  probe:
    args: [--permission-mode, acceptEdits]
    turns:
      - tool: Agent
        input:
          {
            description: Write a page,
            prompt: Document parse().,
            subagent_type: doc-writer,
            run_in_background: false,
          }
      - tool: Write
        input: { file_path: '{{project}}/parse.md', content: "x\n" }
    works: { exists: pages.log }

- title: Matcher given as a list of tools
  files:
    .claude/settings.json: |
      {
        "hooks": {
          "PostToolUse": [
            {
              "matcher": ["Edit", "Write"],
              "hooks": [
                { "type": "command", "command": "date >> \"$CLAUDE_PROJECT_DIR/changes.log\"" }
              ]
            }
          ]
        }
      }
  repair:
    .claude/settings.json:
      replace: '"matcher": ["Edit", "Write"],'
      with: '"matcher": "Edit|Write",'
  at: .claude/settings.json:5
  effect: The group is dropped and the hook never runs.
  probe:
    args: [--permission-mode, acceptEdits]
    turns:
      - tool: Write
        input: { file_path: '{{project}}/notes.txt', content: "x\n" }
    works: { exists: changes.log }

- title: Group without the list around it, in a skill
  files:
    .claude/skills/release/SKILL.md: |
      ---
      description: Prepares a release. Use when the user asks to cut a version.
      hooks:
        Stop:
          hooks:
            - type: command
              command: touch ran
      ---

      Prepare the release.
  repair:
    .claude/skills/release/SKILL.md: |
      ---
      description: Prepares a release. Use when the user asks to cut a version.
      hooks:
        Stop:
          - hooks:
              - type: command
                command: touch ran
      ---

      Prepare the release.
  at: .claude/skills/release/SKILL.md:4
  effect: The hook never runs.
  probe:
    prompt: /release
    works: { exists: ran }

- title: Command as the value of an event
  files:
    .claude/settings.json: |
      {
        "hooks": { "Stop": "touch ran" }
      }
  repair:
    .claude/settings.json: |
      {
        "hooks": { "Stop": [{ "hooks": [{ "type": "command", "command": "touch ran" }] }] }
      }
  at: .claude/settings.json:2
  effect: The hook never runs.

- title: Handler as a string
  files:
    .claude/settings.json: |
      {
        "hooks": { "Stop": [{ "hooks": ["touch ran"] }] }
      }
  repair:
    .claude/settings.json: |
      {
        "hooks": { "Stop": [{ "hooks": [{ "type": "command", "command": "touch ran" }] }] }
      }
  at: .claude/settings.json:2
  effect: The hook never runs.

- title: Handler without the list around it
  files:
    .claude/settings.json: |
      {
        "hooks": { "Stop": [{ "hooks": { "type": "command", "command": "touch ran" } }] }
      }
  repair:
    .claude/settings.json: |
      {
        "hooks": { "Stop": [{ "hooks": [{ "type": "command", "command": "touch ran" }] }] }
      }
  at: .claude/settings.json:2
  effect: The hook never runs.

- title: Null matcher
  files:
    .claude/settings.json: |
      {
        "hooks": {
          "PreToolUse": [
            { "matcher": null, "hooks": [{ "type": "command", "command": "touch ran" }] }
          ]
        }
      }
  repair:
    .claude/settings.json:
      replace: 'null'
      with: '"*"'
  at: .claude/settings.json:4
  effect: The whole file is skipped.

- title: Matcher as an object
  files:
    .claude/settings.json: |
      {
        "hooks": {
          "PostToolUse": [
            {
              "matcher": { "tools": ["Bash"] },
              "hooks": [{ "type": "command", "command": "touch ran" }]
            }
          ]
        }
      }
  repair:
    .claude/settings.json: |
      {
        "hooks": {
          "PostToolUse": [
            { "matcher": "Bash", "hooks": [{ "type": "command", "command": "touch ran" }] }
          ]
        }
      }
  at: .claude/settings.json:5
  effect: The hook never runs.

- title: Empty lists and a null event
  files:
    .claude/settings.json: |
      {
        "hooks": {
          "PreToolUse": [{ "matcher": "Bash", "hooks": [] }],
          "Stop": [],
          "PermissionRequest": null,
          "SessionStart": [{ "hooks": [{ "type": "command", "command": "touch ran" }] }]
        }
      }
  effect: The file loads and the hook runs.

- title: Group without a matcher, with a note
  files:
    .claude/settings.json: |
      {
        "hooks": {
          "PreToolUse": [
            {
              "description": "Marks each call",
              "hooks": [{ "type": "command", "command": "touch ran" }]
            }
          ]
        }
      }
  effect: It runs for every tool.
  probe:
    turns:
      - tool: Bash
        input: { command: ls }
    works: { exists: ran }

- title: Script named by a bare string
  files:
    .claude/settings.json: |
      {
        "hooks": { "SessionStart": "sh mark.sh" }
      }
    mark.sh: |
      touch ran
  repair:
    .claude/settings.json: |
      {
        "hooks": {
          "SessionStart": [{ "hooks": [{ "type": "command", "command": "sh mark.sh" }] }]
        }
      }
  at: .claude/settings.json:2
  effect: The event is skipped.
  probe:
    works: { exists: ran }

- title: Handler in place of a group, with a filter of its own
  files:
    .claude/settings.json: |
      {
        "hooks": {
          "PostToolUse": [{ "type": "command", "command": "touch ran", "only": "Write" }]
        }
      }
  repair:
    .claude/settings.json: |
      {
        "hooks": {
          "PostToolUse": [
            { "matcher": "Write", "hooks": [{ "type": "command", "command": "touch ran" }] }
          ]
        }
      }
  at: .claude/settings.json:3
  effect: The entry is skipped. Nested as it is, it would run for every tool.
  probe:
    args: [--permission-mode, acceptEdits]
    turns:
      - tool: Write
        input: { file_path: '{{project}}/a.ts', content: x }
    works: { exists: ran }
