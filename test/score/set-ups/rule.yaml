- title: Rule is scoped with applyTo
  files:
    src/main.rs: |
      // entry point
    .claude/rules/area.md: |
      ---
      applyTo: "src/**/*.rs"
      ---

      Keep each function under forty lines.
  repair:
    .claude/rules/area.md:
      replace: 'applyTo: "src/**/*.rs"'
      with: 'paths: "src/**/*.rs"'
  at: [.claude/rules/area.md]
  effect: The key is ignored and the rule loads in every session.
  probe:
    works: { notSent: under forty lines }

- title: Rule pattern starts with a dot and a slash
  files:
    internal/db/a.go: |
      // entry point
    .claude/rules/area.md: |
      ---
      paths:
        - "./internal/**/*.go"
      ---

      Keep each function under forty lines.
  repair:
    .claude/rules/area.md:
      replace: '- "./internal/**/*.go"'
      with: '- "internal/**/*.go"'
  at: [.claude/rules/area.md]
  effect: The rule never matches.
  probe:
    turns:
      - tool: Read
        input: { file_path: '{{project}}/internal/db/a.go' }
    works: { sent: under forty lines }

- title: Rule pattern names a folder with square brackets
  files:
    app/[slug]/page.tsx: |
      // entry point
    .claude/rules/area.md: |
      ---
      paths:
        - 'app/[slug]/**'
      ---

      Keep each function under forty lines.
  repair:
    .claude/rules/area.md:
      replace: "- 'app/[slug]/**'"
      with: "- 'app/\\[slug\\]/**'"
  at: [.claude/rules/area.md]
  effect: The brackets are a character class and the rule never matches.
  probe:
    turns:
      - tool: Read
        input: { file_path: '{{project}}/app/[slug]/page.tsx' }
    works: { sent: under forty lines }

- title: Rule pattern starts with a slash and differs in case
  files:
    Sources/App/Main.swift: |
      // entry point
    .claude/rules/area.md: |
      ---
      paths: /sources/**/*.{swift,m}
      ---

      Keep each function under forty lines.
  effect: The pattern matches from the project root.
  probe:
    turns:
      - tool: Read
        input: { file_path: '{{project}}/Sources/App/Main.swift' }
    works: { sent: under forty lines }

- title: Rule patterns are separated by a space
  files:
    lib/a.js: |
      // entry point
    .claude/rules/area.md: |
      ---
      paths: lib/**/*.js test/**/*.js
      ---

      Keep each function under forty lines.
  repair:
    .claude/rules/area.md:
      replace: 'paths: lib/**/*.js test/**/*.js'
      with: 'paths: lib/**/*.js, test/**/*.js'
  at: [.claude/rules/area.md]
  effect: They are one pattern that never matches.
  probe:
    turns:
      - tool: Read
        input: { file_path: '{{project}}/lib/a.js' }
    works: { sent: under forty lines }
