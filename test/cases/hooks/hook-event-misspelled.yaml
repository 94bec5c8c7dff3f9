- title: Plugin hook event with a lower-case first letter
  root: plugin
  files:
    .claude-plugin/plugin.json: |
      {
        "name": "house-style",
        "version": "1.0.0",
        "description": "Reminds Claude of the house style.",
        "author": { "name": "Tools team" }
      }
    hooks/hooks.json: |
      {
        "hooks": {
          "sessionStart": [
            {
              "hooks": [
                { "type": "command", "command": "echo \"Headings use sentence case.\"" }
              ]
            }
          ]
        }
      }
  repair:
    hooks/hooks.json:
      replace: '"sessionStart": ['
      with: '"SessionStart": ['
  at: hooks/hooks.json:3
  effect: The event is ignored and the reminder never reaches the model.
  probe:
    works: { sent: Headings use sentence case }

- title: Hook on an event that does not exist
  files:
    .claude/settings.json: |
      {
        "hooks": {
          "PostEdit": [
            {
              "matcher": "Edit|Write",
              "hooks": [
                { "type": "command", "command": "date >> \"$CLAUDE_PROJECT_DIR/edits.log\"" }
              ]
            }
          ]
        }
      }
  repair:
    .claude/settings.json:
      replace: '"PostEdit": ['
      with: '"PostToolUse": ['
  at: .claude/settings.json:3
  effect: The event is ignored and the hook never runs.
  probe:
    args: [--permission-mode, acceptEdits]
    turns:
      - tool: Write
        input: { file_path: '{{project}}/notes.txt', content: "x\n" }
    works: { exists: edits.log }

- title: Event in snake case in a skill
  files:
    .claude/skills/release/SKILL.md: |
      ---
      description: Prepares a release. Use when the user asks to cut a version.
      hooks:
        pre_tool_use:
          - matcher: Bash
            hooks:
              - { type: command, command: touch ran }
      ---

      Prepare the release.
  repair:
    .claude/skills/release/SKILL.md:
      replace: pre_tool_use
      with: PreToolUse
  at: .claude/skills/release/SKILL.md:4
  effect: The hook never runs.

- title: Event with a typo
  root: user
  files:
    settings.json: |
      {
        "hooks": {
          "UserPromtSubmit": [{ "hooks": [{ "type": "command", "command": "touch ran" }] }]
        }
      }
  repair:
    settings.json:
      replace: Promt
      with: Prompt
  at: settings.json:3
  effect: The hook never runs.

- title: Git hook name as an event
  files:
    .claude/settings.json: |
      {
        "hooks": { "PreCommit": [{ "hooks": [{ "type": "command", "command": "touch ran" }] }] }
      }
  repair:
    .claude/settings.json: |
      {
        "hooks": {
          "PreToolUse": [
            {
              "matcher": "Bash",
              "hooks": [
                { "type": "command", "command": "touch ran", "if": "Bash(git commit *)" }
              ]
            }
          ]
        }
      }
  at: .claude/settings.json:2
  effect: The hook never runs.

- title: Notes and a switched-off event among the events
  files:
    .claude/settings.json: |
      {
        "hooks": {
          "_comment": "Ask before changing these.",
          "description": "Team hooks",
          "_PreToolUse": [
            { "matcher": "Bash", "hooks": [{ "type": "command", "command": "touch ran" }] }
          ],
          "SessionStart": [{ "hooks": [{ "type": "command", "command": "touch ran" }] }]
        }
      }
  effect: The other keys are skipped and the hook runs.

- title: The same hook again under the name that another tool uses
  files:
    .claude/settings.json: |
      {
        "hooks": {
          "SessionStart": [{ "hooks": [{ "type": "command", "command": "touch ran" }] }],
          "sessionStart": [{ "command": "touch ran" }]
        }
      }
  effect: The hook runs once, from the event that exists.
  probe:
    works: { exists: ran }

- title: Misspelled event with a hook that the real one lacks
  files:
    .claude/settings.json: |
      {
        "hooks": {
          "PreToolUse": [
            { "matcher": "Write", "hooks": [{ "type": "command", "command": "touch ran" }] }
          ],
          "preToolUse": [
            { "matcher": "Bash", "hooks": [{ "type": "command", "command": "touch ran" }] }
          ]
        }
      }
  repair:
    .claude/settings.json: |
      {
        "hooks": {
          "PreToolUse": [
            { "matcher": "Write|Bash", "hooks": [{ "type": "command", "command": "touch ran" }] }
          ]
        }
      }
  at: .claude/settings.json:6
  effect: The hook runs for Write only.
  probe:
    turns:
      - tool: Bash
        input: { command: ls }
    works: { exists: ran }

- title: Misspelled event that holds a bare handler
  files:
    .claude/settings.json: |
      {
        "hooks": { "preToolUse": [{ "type": "command", "command": "touch ran" }] }
      }
  repair:
    .claude/settings.json: |
      {
        "hooks": { "PreToolUse": [{ "hooks": [{ "type": "command", "command": "touch ran" }] }] }
      }
  at: .claude/settings.json:2
  effect: The hook never runs. Renaming alone would turn off the whole file.
  probe:
    turns:
      - tool: Bash
        input: { command: ls }
    works: { exists: ran }

- title: Port of a plugin for another tool
  files:
    CLAUDE.md: |
      Use tabs.
    plugins-copilot/guard/.claude-plugin/plugin.json: |
      { "name": "guard" }
    plugins-copilot/guard/hooks/hooks.json: |
      { "version": 1, "hooks": { "preToolUse": [{ "type": "command", "bash": "true" }] } }
  effect: Claude Code never loads it.
