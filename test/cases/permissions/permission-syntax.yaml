- title: Parenthesis that is never closed
  files:
    .claude/settings.json: |
      {
        "permissions": { "deny": ["Bash(mkdir *"] }
      }
  repair:
    .claude/settings.json:
      replace: '"Bash(mkdir *"'
      with: '"Bash(mkdir *)"'
  at: .claude/settings.json:2
  effect: The rule is skipped and the command runs.
  probe:
    args: [--allowedTools, Bash]
    turns:
      - tool: Bash
        input: { command: mkdir out }
    works: { missing: out }

- title: Space before the parenthesis in settings
  files:
    .claude/settings.json: |
      {
        "permissions": { "deny": ["Bash (mkdir *)"] }
      }
  repair:
    .claude/settings.json:
      replace: '"Bash (mkdir *)"'
      with: '"Bash(mkdir *)"'
  at: .claude/settings.json:2
  effect: The rule is for a tool named "Bash ", so the command runs.
  probe:
    args: [--allowedTools, Bash]
    turns:
      - tool: Bash
        input: { command: mkdir out }
    works: { missing: out }

- title: Two rules in one string
  files:
    .claude/settings.json: |
      {
        "permissions": { "allow": ["Bash(mkdir *), Bash(touch *)"] }
      }
  repair:
    .claude/settings.json:
      replace: '"Bash(mkdir *), Bash(touch *)"'
      with: '"Bash(mkdir *)", "Bash(touch *)"'
  at: .claude/settings.json:2
  effect: Neither command is allowed.
  probe:
    args: [--permission-mode, default]
    turns:
      - tool: Bash
        input: { command: mkdir out }
    works: { exists: out }

- title: Path without a tool
  files:
    .claude/settings.json: |
      {
        "permissions": { "deny": ["./private/**"] }
      }
    private/plan.txt: |
      Codename marmalade
  repair:
    .claude/settings.json:
      replace: '"./private/**"'
      with: '"Read(./private/**)"'
  at: .claude/settings.json:2
  effect: The file can be read.
  probe:
    args: [--permission-mode, default]
    turns:
      - tool: Read
        input: { file_path: '{{project}}/private/plan.txt' }
    works: { notSent: marmalade }

- title: Other notations
  files:
    .claude/settings.json: |
      {
        "permissions": {
          "deny": [
            "Bash:curl *",
            "Bash[wget *]",
            "rm -rf *",
            "Bash(ssh):*",
            "Bash(scp *) ",
            "Edit|Write"
          ]
        }
      }
  repair:
    .claude/settings.json: |
      {
        "permissions": { "deny": ["Bash(curl *)"] }
      }
  at:
    - .claude/settings.json:4
    - .claude/settings.json:5
    - .claude/settings.json:6
    - .claude/settings.json:7
    - .claude/settings.json:8
    - .claude/settings.json:9
  effect: None of them matches a call.

- title: Empty patterns
  files:
    .claude/settings.json: |
      {
        "permissions": { "allow": ["Bash()", "WebFetch(:*)"] }
      }
  repair:
    .claude/settings.json: |
      {
        "permissions": { "allow": ["Bash(make *)"] }
      }
  at:
    - .claude/settings.json:2
    - .claude/settings.json:2
  effect: Both are skipped.

- title: Rule written as an object
  files:
    .claude/settings.json: |
      {
        "permissions": { "deny": [{ "tool": "Bash" }] }
      }
  repair:
    .claude/settings.json:
      replace: '{ "tool": "Bash" }'
      with: '"Bash"'
  at: .claude/settings.json:2
  effect: The entry is skipped.

- title: Unclosed parenthesis in allowed-tools
  files:
    .claude/skills/tidy/SKILL.md: |
      ---
      name: tidy
      description: Tidies the build folders. Use when they are cluttered.
      allowed-tools: Bash(mkdir *, Read
      ---

      Tidy the build folders.
  repair:
    .claude/skills/tidy/SKILL.md:
      replace: mkdir *,
      with: mkdir *),
  at: .claude/skills/tidy/SKILL.md:4
  effect: The rest of the line is swallowed and nothing is granted.

- title: Parentheses inside a pattern, and a divider
  files:
    .claude/settings.json: |
      {
        "permissions": {
          "deny": [
            "// --- Shell ---",
            "Bash(node -e \"f(1)\" *)",
            "Bash(echo (a) Read)",
            "Read(app/(admin)/**)",
            "Task(Explore)",
            "Cd(~/code/**)"
          ]
        }
      }
  effect: Every rule applies and the divider is skipped.

- title: Headings between the rules
  files:
    .claude/settings.json: |
      {
        "permissions": { "allow": ["Building and testing", "Bash(mkdir *)"] }
      }
  also: [permission-syntax]
  effect: The heading is skipped, and the rule applies.
  probe:
    args: [--permission-mode, default]
    turns:
      - tool: Bash
        input: { command: mkdir out }
    works: { exists: out }

- title: Retired tool in another notation, with edits accepted anyway
  files:
    .claude/settings.json: |
      { "permissions": { "defaultMode": "acceptEdits", "allow": ["MultiEdit:*"] } }
  effect: Edits need no rule in this mode.

- title: Zero-width space after the name of the tool
  files:
    .claude/settings.json:
      text: "{ \"permissions\": { \"deny\": [\"Read\u200b(notes.txt)\"] } }\n"
    notes.txt: private-marker
  repair:
    .claude/settings.json: { replace: "\u200b" }
  at: .claude/settings.json:1
  effect: The rule names no tool, so the file is read.
  probe:
    turns:
      - tool: Read
        input: { file_path: '{{project}}/notes.txt' }
    works: { notSent: private-marker }

- title: Notebook edits in another notation, with edits accepted anyway
  files:
    .claude/settings.json: |
      { "permissions": { "defaultMode": "acceptEdits", "allow": ["NotebookEdit:*"] } }
  effect: Edits need no rule in this mode.
