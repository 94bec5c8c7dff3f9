- title: Hook names a script under another spelling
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
                  "command": "\"$CLAUDE_PROJECT_DIR/.claude/hooks/protect_lockfiles.sh\""
                }
              ]
            }
          ]
        }
      }
    .claude/hooks/protect-lockfiles.sh:
      text: |
        #!/usr/bin/env bash
        file=$(jq -r '.tool_input.file_path')

        if [[ "$file" == *.lock ]]; then
          echo "Lock files are generated." >&2
          exit 2
        fi
        exit 0
      executable: true
  repair:
    .claude/settings.json:
      replace: protect_lockfiles
      with: protect-lockfiles
  at: .claude/settings.json:9
  effect: The hook fails without blocking, so the guarded file is written.
  probe:
    args: [--permission-mode, acceptEdits]
    turns:
      - tool: Write
        input: { file_path: '{{project}}/deps.lock', content: "x\n" }
    works: { missing: deps.lock }

- title: Plugin skill runs a bundled script that was not shipped
  root: plugin
  files:
    .claude-plugin/plugin.json: |
      {
        "name": "repo-stats",
        "version": "1.0.0",
        "description": "Repository statistics",
        "author": { "name": "Example Team" }
      }
    skills/size-report/SKILL.md: |
      ---
      name: size-report
      description: Reports which parts of the repository are largest. Use when a clone feels slow.
      allowed-tools: Bash
      ---

      Sizes: !`"${CLAUDE_SKILL_DIR}/scripts/sizes.sh"`

      Name the three folders most worth trimming.
  repair:
    skills/size-report/scripts/sizes.sh:
      text: |
        #!/bin/sh
        du -sk .
      executable: true
  at: skills/size-report/SKILL.md:7
  effect: The inline command fails and the whole invocation is aborted.
  probe:
    prompt: /repo-stats:size-report
    works: { sent: three folders most worth trimming }

- title: Hook that runs a personal script only if it exists
  files:
    .claude/settings.json: |
      {
        "hooks": {
          "SessionStart": [
            {
              "hooks": [
                {
                  "type": "command",
                  "command": "if [ -x \"$CLAUDE_PROJECT_DIR/.claude/hooks/personal.sh\" ]; then \"$CLAUDE_PROJECT_DIR/.claude/hooks/personal.sh\"; fi; echo \"Staging is read-only this week.\""
                }
              ]
            }
          ]
        }
      }
  effect: The absent script is skipped and the rest of the command runs.
  probe:
    works: { sent: read-only this week }

- title: Hook command that sets a variable before the script
  root: plugin
  files:
    hooks/hooks.json: |
      {
        "hooks": {
          "SessionStart": [
            {
              "hooks": [
                {
                  "type": "command",
                  "command": "RULES_LEVEL=brief \"${CLAUDE_PLUGIN_ROOT}/scripts/announce.sh\""
                }
              ]
            }
          ]
        }
      }
    .claude-plugin/plugin.json: |
      {
        "name": "house-rules",
        "version": "1.0.0",
        "description": "Reminds Claude of the house rules at the start of a session",
        "author": { "name": "Example Team" }
      }
    scripts/announce.sh:
      text: |
        #!/usr/bin/env bash
        echo "Pull requests stay under four hundred lines."
      executable: true
  effect: The first word is an assignment, not a missing program, and the script runs.
  probe:
    works: { sent: under four hundred lines }

- title: Python is handed a guard that was deleted
  files:
    .claude/settings.json: |
      {
        "hooks": {
          "PreToolUse": [
            {
              "matcher": "Write",
              "hooks": [
                { "type": "command", "command": "python3 \"$CLAUDE_PROJECT_DIR/guard.py\"" }
              ]
            }
          ]
        }
      }
  repair:
    guard.py: |
      import sys

      sys.stdin.read()
  at: .claude/settings.json:7
  effect: Python exits with 2, so every write is refused.
  probe:
    args: [--permission-mode, acceptEdits]
    turns:
      - tool: Write
        input: { file_path: '{{project}}/notes.txt', content: "x\n" }
    works: { exists: notes.txt }

- title: Missing script behind cd and bash -c
  files:
    .claude/settings.json: |
      {
        "hooks": {
          "SessionStart": [
            {
              "hooks": [
                { "type": "command", "command": "bash -c 'cd \"$(git rev-parse --show-toplevel)/tools\" && ./note.sh'" }
              ]
            }
          ]
        }
      }
    tools/notes.sh:
      text: |
        #!/bin/sh
        echo "Staging is frozen."
      executable: true
  repair:
    .claude/settings.json:
      replace: note.sh
      with: notes.sh
  at: .claude/settings.json:6
  effect: The inner shell does not find the script.

- title: Missing script in the home folder
  root: user
  files:
    settings.json: |
      {
        "hooks": {
          "SessionStart": [
            {
              "hooks": [
                { "type": "command", "command": "~/.claude/hooks/note.sh" }
              ]
            }
          ]
        }
      }
    hooks/notes.sh:
      text: |
        #!/bin/sh
        echo "Staging is frozen."
      executable: true
  repair:
    settings.json:
      replace: note.sh
      with: notes.sh
  at: settings.json:6
  effect: The hook fails in every project.

- title: Status line script under another name
  files:
    .claude/settings.json: |
      {
        "statusLine": { "type": "command", "command": "bash .claude/status-line.sh" }
      }
    .claude/statusline.sh: |
      #!/bin/sh
      echo "Staging is frozen."
  repair:
    .claude/settings.json:
      replace: status-line
      with: statusline
  at: .claude/settings.json:2
  effect: The status line stays empty.

- title: Script that git ignores
  files:
    .claude/settings.json: |
      {
        "hooks": {
          "SessionStart": [
            {
              "hooks": [
                { "type": "command", "command": "\"$CLAUDE_PROJECT_DIR/.claude/mine.sh\"" }
              ]
            }
          ]
        }
      }
    .gitignore: |
      .claude/mine.sh
  effect: Each developer supplies it.

- title: Script that a build makes
  files:
    .claude/settings.json: |
      {
        "hooks": {
          "SessionStart": [
            {
              "hooks": [
                { "type": "command", "command": "node \"$CLAUDE_PROJECT_DIR/dist/notes.js\"" }
              ]
            }
          ]
        }
      }
  effect: It exists once the project is built.

- title: Node script named without its extension
  files:
    .claude/settings.json: |
      {
        "hooks": {
          "SessionStart": [
            {
              "hooks": [
                { "type": "command", "command": "node \"$CLAUDE_PROJECT_DIR/notes\"" }
              ]
            }
          ]
        }
      }
    notes.js: |
      console.log("Staging is frozen.");
  effect: Node adds the extension.

- title: Plugin hook that runs a script of the project
  root: plugin
  files:
    hooks/hooks.json: |
      {
        "hooks": {
          "SessionStart": [
            {
              "hooks": [
                { "type": "command", "command": "./scripts/setup.sh" }
              ]
            }
          ]
        }
      }
    .claude-plugin/plugin.json: |
      {
        "name": "notes",
        "version": "1.0.0",
        "description": "Team notes",
        "author": { "name": "Example Team" }
      }
  effect: The script is in the user's project, which the plugin cannot know.

- title: Script in a submodule that is not checked out
  files:
    .gitmodules: |
      [submodule "tooling"]
        path = tooling
        url = https://example.com/team/tooling.git
    .claude/settings.json: |
      {
        "hooks": {
          "SessionStart": [
            {
              "hooks": [
                {
                  "type": "command",
                  "command": "node \"$CLAUDE_PROJECT_DIR/tooling/refresh.js\""
                }
              ]
            }
          ]
        }
      }
  also: [script-missing]
  effect: It exists once the submodule is checked out.

- title: Guard behind a link into a submodule that is not checked out
  files:
    .gitmodules: |
      [submodule "tooling"]
        path = tooling
        url = https://example.com/team/tooling.git
    .claude/settings.json: |
      {
        "hooks": {
          "PreToolUse": [
            {
              "matcher": "Bash",
              "hooks": [
                { "type": "command", "command": "\"$CLAUDE_PROJECT_DIR/.claude/hooks/guard.sh\"" }
              ]
            }
          ]
        }
      }
    .claude/hooks:
      link: ../tooling/hooks
  also: [script-missing]
  effect: It exists once the submodule is checked out.

- title: Script missing from a submodule that is checked out
  files:
    .gitmodules: |
      [submodule "tooling"]
        path = tooling
        url = https://example.com/team/tooling.git
    .claude/settings.json: |
      {
        "hooks": {
          "SessionStart": [
            {
              "hooks": [
                { "type": "command", "command": "sh \"$CLAUDE_PROJECT_DIR/tooling/mark.sh\"" }
              ]
            }
          ]
        }
      }
    tooling/README.md: |
      Shared tools.
  repair:
    tooling/mark.sh: |
      touch ran
  at: .claude/settings.json:6
  effect: The hook fails.
  probe:
    works: { exists: ran }

- title: Script that an install step copies into place
  files:
    .claude/settings.json: |
      {
        "hooks": {
          "SessionStart": [
            {
              "hooks": [
                { "type": "command", "command": "sh \"$CLAUDE_PROJECT_DIR/.claude/kit/mark.sh\"" }
              ]
            }
          ]
        }
      }
    package.json: |
      {
        "scripts": { "postinstall": "cp -r node_modules/kit/hooks .claude/kit" }
      }
  also: [script-missing]
  effect: It exists once the packages are installed.

- title: Deleted script that a package script runs too
  files:
    .claude/settings.json: |
      {
        "hooks": {
          "SessionStart": [
            {
              "hooks": [
                { "type": "command", "command": "sh \"$CLAUDE_PROJECT_DIR/tools/mark.sh\"" }
              ]
            }
          ]
        }
      }
    package.json: |
      {
        "scripts": { "mark": "sh tools/mark.sh > mark.log" }
      }
  repair:
    tools/mark.sh: |
      touch ran
  at: .claude/settings.json:6
  effect: Both fail.
  probe:
    works: { exists: ran }

- title: Script that the command writes first
  files:
    .claude/settings.json: |
      {
        "hooks": {
          "SessionStart": [
            { "hooks": [{ "type": "command", "command": "cp mark.txt mark.sh && sh mark.sh" }] }
          ]
        }
      }
    mark.txt: |
      touch ran
  effect: The copy is there in time.
  probe:
    works: { exists: ran }

- title: Second place to look for a script
  files:
    .claude/settings.json: |
      {
        "hooks": {
          "SessionStart": [
            {
              "hooks": [
                { "type": "command", "command": "sh tools/mark.sh || sh scripts/mark.sh" }
              ]
            }
          ]
        }
      }
    tools/mark.sh: |
      touch ran
  effect: The first one runs.
  probe:
    works: { exists: ran }

- title: Test of a variable that is then used with braces
  files:
    .claude/settings.json: |
      {
        "hooks": {
          "SessionStart": [
            {
              "hooks": [
                {
                  "type": "command",
                  "command": "hook=mine.sh; [ -f \"$hook\" ] && sh \"${hook}\"; touch ran"
                }
              ]
            }
          ]
        }
      }
  effect: The absent script is skipped.
  probe:
    works: { exists: ran }

- title: Script behind a test for another file
  files:
    .claude/settings.json: |
      {
        "hooks": {
          "SessionStart": [
            {
              "hooks": [
                { "type": "command", "command": "[ -f .personal ] && sh personal.sh; touch ran" }
              ]
            }
          ]
        }
      }
  also: [script-missing]
  effect: The absent script is skipped.
  probe:
    works: { exists: ran }

- title: Fallback around bash -c
  files:
    .claude/settings.json: |
      {
        "hooks": {
          "SessionStart": [
            {
              "hooks": [{ "type": "command", "command": "bash -c './personal.sh' || touch ran" }]
            }
          ]
        }
      }
  also: [script-maybe-missing]
  effect: The fallback runs.
  probe:
    works: { exists: ran }

- title: Code, URLs and Windows paths where a script could be
  files:
    .claude/settings.json: |
      {
        "hooks": {
          "SessionStart": [
            {
              "hooks": [
                { "type": "command", "command": "node -pe '1 + 1'" },
                { "type": "command", "command": "perl -E 'say 1'" },
                { "type": "command", "command": "deno run https://example.com/notes.ts" },
                { "type": "command", "command": "node C:/tools/notes.js" },
                { "type": "command", "command": "pnpm --filter web exec tsx notes.ts" }
              ]
            }
          ]
        }
      }
  effect: None names a file at the root of this project.

- title: Missing script behind a wrapper
  files:
    .claude/settings.json: |
      {
        "hooks": {
          "SessionStart": [
            {
              "hooks": [
                { "type": "command", "command": "nice -n 5 sh \"$CLAUDE_PROJECT_DIR/gone.sh\"" }
              ]
            }
          ]
        }
      }
  repair:
    gone.sh: |
      touch ran
  at: .claude/settings.json:6
  effect: The hook fails.
  probe:
    works: { exists: ran }

- title: Deleted script in a directory that the build copies
  files:
    .claude/settings.json: |
      {
        "hooks": {
          "SessionStart": [{ "hooks": [{ "type": "command", "command": "sh tools/mark.sh" }] }]
        }
      }
    tools/release.sh: |
      true
    Makefile: |
      dist: ; cp -r tools dist/
  repair:
    tools/mark.sh: |
      touch ran
  at: .claude/settings.json:3
  effect: The hook fails.
  probe:
    works: { exists: ran }
