- title: Project skill uses the plugin root variable
  files:
    .claude/skills/review-checklist/checklist.md: |
      # Checklist

      - Are there tests?
    .claude/skills/review-checklist/SKILL.md: |
      ---
      name: review-checklist
      description: Walks through the team review checklist. Use before opening a pull request.
      ---

      Read `${CLAUDE_PLUGIN_ROOT}/checklist.md` and answer each item.
  repair:
    .claude/skills/review-checklist/SKILL.md:
      replace: Read `${CLAUDE_PLUGIN_ROOT}/checklist.md` and answer each item.
      with: Read `${CLAUDE_SKILL_DIR}/checklist.md` and answer each item.
  at: .claude/skills/review-checklist/SKILL.md:6
  effect: The variable is left as literal text outside a plugin, so the path leads nowhere.
  probe:
    prompt: /review-checklist
    works: { sent: skills/review-checklist/checklist\.md }

- title: Plugin command writes $CLAUDE_PLUGIN_ROOT without braces
  root: plugin
  files:
    .claude-plugin/plugin.json: |
      {
        "name": "toolchain",
        "version": "1.0.0",
        "description": "Toolchain checks",
        "author": { "name": "Example Team" }
      }
    scripts/check.sh:
      text: |
        #!/bin/sh
        echo "toolchain looks complete"
      executable: true
    commands/doctor-env.md: |
      ---
      description: Check the local toolchain and explain anything missing
      allowed-tools: Bash
      ---

      Report: !`"$CLAUDE_PLUGIN_ROOT/scripts/check.sh"`

      Explain how to install whatever is missing.
  repair:
    commands/doctor-env.md:
      replace: 'Report: !`"$CLAUDE_PLUGIN_ROOT/scripts/check.sh"`'
      with: 'Report: !`"${CLAUDE_PLUGIN_ROOT}/scripts/check.sh"`'
  at: commands/doctor-env.md:6
  effect: Only the braced form is substituted and the shell has no such variable, so the command fails and the invocation is aborted.
  probe:
    prompt: /toolchain:doctor-env
    works: { sent: toolchain looks complete }

- title: Skill folder in a command
  root: plugin
  files:
    commands/notes.md: |
      ---
      description: Draft release notes
      ---

      Follow ${CLAUDE_SKILL_DIR}/style.md.
    style.md: |
      Be brief.
    .claude-plugin/plugin.json: |
      {
        "name": "notes",
        "version": "1.0.0",
        "description": "Team notes",
        "author": { "name": "Example Team" }
      }
  repair:
    commands/notes.md:
      replace: SKILL_DIR
      with: PLUGIN_ROOT
  at: commands/notes.md:5
  effect: The variable stays as it is.
  probe:
    prompt: /notes:notes
    works: { sent: plugin/style\.md }

- title: Project folder in a project agent
  files:
    .claude/agents/reviewer.md: |
      ---
      name: reviewer
      description: Reviews a change for bugs. Use after code is written.
      tools: Bash
      ---

      Run `cat ${CLAUDE_PROJECT_DIR}/docs/style.md` first.
    docs/style.md: |
      Be brief.
  repair:
    .claude/agents/reviewer.md:
      replace: ${CLAUDE_PROJECT_DIR}/
      with: ''
  at: .claude/agents/reviewer.md:7
  effect: The variable stays as it is.
  probe:
    args: [--agent, reviewer]
    works: { sent: "cat (\\./)?docs/style" }

- title: Hook configuration shown as a sample
  files:
    .claude/skills/notes/SKILL.md: |
      ---
      name: notes
      description: Drafts release notes. Use when the user prepares a release.
      ---

      Register it so:

      ```json
      { "command": "$CLAUDE_PROJECT_DIR/notes.sh" }
      ```
    notes.sh:
      text: |
        #!/bin/sh
        echo "Staging is frozen."
      executable: true
  effect: It is meant to stay.

- title: Variable named in an explanation
  files:
    .claude/skills/notes/SKILL.md: |
      ---
      name: notes
      description: Drafts release notes. Use when the user prepares a release.
      ---

      In hooks.json, start each path as in `${CLAUDE_PLUGIN_ROOT}/scripts/check.sh`.
  effect: It is meant to stay.

- title: A plugin that ships the commands in its .claude folder
  files:
    .claude-plugin/plugin.json: '{ "name": "kit", "commands": "./.claude/commands/" }'
    forms/bug.txt: What happened?
    .claude/commands/report.md: |
      ---
      description: Draft a bug report
      ---

      Fill in `${CLAUDE_PLUGIN_ROOT}/forms/bug.txt`.
  effect: The variable is filled in for everyone who installs the plugin.

- title: Exported by a hook that is called from the home folder
  files:
    .claude/settings.json: |
      {
        "hooks": {
          "SessionStart": [
            { "hooks": [{ "type": "command", "command": "sh $HOME/.claude/hooks/export.sh" }] }
          ]
        }
      }
    .claude/hooks/export.sh: echo "export CLAUDE_PROJECT_DIR=$PWD" >> "$CLAUDE_ENV_FILE"
    forms/bug.txt: What happened?
    .claude/commands/report.md: |
      ---
      description: Draft a bug report
      ---

      Run `cat $CLAUDE_PROJECT_DIR/forms/bug.txt` and fill it in.
  effect: Once the folder is installed, the hook gives the variable to the Bash tool.

- title: Project folder in a path that is only named
  files:
    docs/style.md: Be brief.
    .claude/commands/review.md: |
      ---
      description: Review the wording
      ---

      Judge it by `$CLAUDE_PROJECT_DIR/docs/style.md`.
  also: [prompt-variable-unknown]
  effect: The text stays as it is, and the model can tell which file is meant.

- title: Effort level, which the shell has too
  files:
    .claude/commands/notes.md: |
      ---
      description: Draft release notes
      allowed-tools: Bash
      ---

      Effort: !`echo "<$CLAUDE_EFFORT>"`
  effect: The shell fills it in.
  probe:
    prompt: /notes
    works: { sent: 'Effort: <\w+>' }

- title: Script that is to be saved as a hook
  files:
    .claude/commands/notes.md: |
      ---
      description: Draft release notes
      ---

      Save this as a hook:

      ```sh
      #!/bin/sh
      cat "$CLAUDE_PROJECT_DIR/docs/style.md"
      ```
    docs/style.md: |
      Be brief.
  effect: The hook gets the variable when it runs.

- title: Variable that is tested before it is used
  files:
    .claude/skills/notes/SKILL.md: |
      ---
      description: Drafts release notes. Use when the user prepares a release.
      ---

      ```sh
      if [ -n "$CLAUDE_PLUGIN_ROOT" ]; then cat "$CLAUDE_PLUGIN_ROOT/style.md"; else cat style.md; fi
      ```
    style.md: |
      Be brief.
  effect: The other branch runs.
