- title: Plugin root in project settings
  files:
    .claude/settings.json: |
      {
        "hooks": {
          "SessionStart": [
            {
              "hooks": [
                { "type": "command", "command": "\"${CLAUDE_PLUGIN_ROOT}/notes.sh\"" }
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
  repair:
    .claude/settings.json:
      replace: PLUGIN_ROOT
      with: PROJECT_DIR
  at: .claude/settings.json:6
  effect: Claude Code refuses to run the hook.
  probe:
    works: { sent: 'success: Staging is frozen' }

- title: Plugin root without braces in project settings
  files:
    .claude/settings.json: |
      {
        "hooks": {
          "SessionStart": [
            {
              "hooks": [
                { "type": "command", "command": "\"$CLAUDE_PLUGIN_ROOT/notes.sh\"" }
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
  repair:
    .claude/settings.json:
      replace: PLUGIN_ROOT
      with: PROJECT_DIR
  at: .claude/settings.json:6
  effect: The variable is empty, so the script is not found.

- title: Plugin data folder in the hook of a project skill
  files:
    .claude/skills/notes/SKILL.md: |
      ---
      name: notes
      description: Drafts release notes. Use when the user prepares a release.
      hooks:
        Stop:
          - hooks:
              - type: command
                command: touch marked "${CLAUDE_PLUGIN_DATA}/marked"
      ---

      Draft the notes.
  repair:
    .claude/skills/notes/SKILL.md:
      replace: PLUGIN_DATA
      with: PROJECT_DIR
  at: .claude/skills/notes/SKILL.md:8
  effect: Claude Code refuses to run the hook.

- title: Plugin root in the hook of a project agent
  files:
    .claude/agents/reviewer.md: |
      ---
      name: reviewer
      description: Reviews a change for bugs. Use after code is written.
      tools: Read
      hooks:
        Stop:
          - hooks:
              - type: command
                command: touch marked "${CLAUDE_PLUGIN_ROOT}/marked"
      ---

      Review the change.
  repair:
    .claude/agents/reviewer.md:
      replace: PLUGIN_ROOT
      with: PROJECT_DIR
  at: .claude/agents/reviewer.md:9
  effect: Claude Code refuses to run the hook.

- title: ${CLAUDE_PLUGIN_ROOT} in the hook of a project skill
  files:
    .claude/skills/draft-notes/SKILL.md: |
      ---
      name: draft-notes
      description: Drafts release notes from recent commits. Use when the user asks for release notes.
      hooks:
        PostToolUse:
          - matcher: Write
            hooks:
              - type: command
                command: '"${CLAUDE_PLUGIN_ROOT}/scripts/track.sh"'
      ---

      Read the commits since the last tag and write notes.txt.
    .claude/skills/draft-notes/scripts/track.sh:
      text: |
        #!/bin/sh
        jq -r '.tool_input.file_path' >> "$CLAUDE_PROJECT_DIR/drafts.log"
      executable: true
  effect: In a skill hook the variable names the skill's folder and the script runs.
  probe:
    prompt: /draft-notes
    args: [--permission-mode, acceptEdits]
    turns:
      - tool: Write
        input: { file_path: '{{project}}/notes.txt', content: "x\n" }
    works: { exists: drafts.log }

- title: Skill copied out of a plugin whose hook still uses the plugin root
  files:
    .claude/skills/plan-keeper/SKILL.md: |
      ---
      name: plan-keeper
      description: Keeps a written plan up to date during long tasks. Use when a task has more than five steps.
      hooks:
        Stop:
          - hooks:
              - type: command
                command: '"${CLAUDE_PLUGIN_ROOT}/scripts/mark-reviewed.sh"'
      ---

      Write the plan first and tick off each step.
    .claude/skills/plan-keeper/scripts/mark-reviewed.sh:
      text: |
        #!/usr/bin/env bash
        touch "$CLAUDE_PROJECT_DIR/plan-reviewed"
      executable: true
  effect: In the hook of a project skill the variable points at the folder of the skill, so the script runs.
  probe:
    prompt: /plan-keeper
    works: { exists: plan-reviewed }

- title: Plugin root with a fallback
  files:
    .claude/settings.json: |
      {
        "hooks": {
          "SessionStart": [
            {
              "hooks": [
                { "type": "command", "command": "\"${CLAUDE_PLUGIN_ROOT:-.}/notes.sh\"" }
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
  effect: The shell takes the fallback.

- title: Command that looks for the plugin and goes on without it
  files:
    .claude/settings.json: |
      {
        "hooks": {
          "SessionStart": [
            {
              "hooks": [
                {
                  "type": "command",
                  "command": "if [ -f \"$CLAUDE_PLUGIN_ROOT/mark.sh\" ]; then sh \"$CLAUDE_PLUGIN_ROOT/mark.sh\"; else touch ran; fi"
                }
              ]
            }
          ]
        }
      }
  effect: The other branch runs.
  probe:
    works: { exists: ran }
