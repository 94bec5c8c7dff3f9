- title: Pattern that starts with ./
  files:
    .claude/rules/tests.md: |
      ---
      paths: "./test/**"
      ---

      Freeze the clock in every test.
    test/unit/clock.ts: |
      export {};
  repair:
    .claude/rules/tests.md:
      replace: '"./test/**"'
      with: '"test/**"'
  at: .claude/rules/tests.md:2
  effect: The rule is never loaded.
  probe:
    turns:
      - tool: Read
        input: { file_path: '{{project}}/test/unit/clock.ts' }
    works: { sent: Freeze the clock }

- title: Path pattern with an unclosed brace
  files:
    assets/site.css: |
      body { margin: 0; }
    .claude/rules/styles.md: |
      ---
      paths:
        - "assets/**/*.{css,scss"
      ---

      # Styles

      Take colours from the theme variables.
  repair:
    .claude/rules/styles.md:
      replace: '- "assets/**/*.{css,scss"'
      with: '- "assets/**/*.{css,scss}"'
  at: .claude/rules/styles.md:3
  effect: The pattern matches nothing and the rule is never loaded.
  probe:
    turns:
      - tool: Read
        input: { file_path: '{{project}}/assets/site.css' }
    works: { sent: Take colours from the theme variables }

- title: List of unquoted patterns that is not valid YAML
  files:
    .claude/rules/tests.md: |
      ---
      paths: [test/**/*.{ts,tsx}]
      ---

      Freeze the clock in every test.
    test/unit/clock.ts: |
      export {};
  repair:
    .claude/rules/tests.md:
      replace: '[test/**/*.{ts,tsx}]'
      with: '"test/**/*.{ts,tsx}"'
  at: .claude/rules/tests.md:2
  effect: The rule is never loaded.
  probe:
    turns:
      - tool: Read
        input: { file_path: '{{project}}/test/unit/clock.ts' }
    works: { sent: Freeze the clock }

- title: Patterns split by a space
  files:
    .claude/rules/tests.md: |
      ---
      paths: "src/** test/**"
      ---

      Freeze the clock in every test.
    test/unit/clock.ts: |
      export {};
  repair:
    .claude/rules/tests.md:
      replace: '"src/** test/**"'
      with: '"src/**, test/**"'
  at: .claude/rules/tests.md:2
  effect: The rule is never loaded.
  probe:
    turns:
      - tool: Read
        input: { file_path: '{{project}}/test/unit/clock.ts' }
    works: { sent: Freeze the clock }

- title: Extended glob
  files:
    .claude/rules/tests.md: |
      ---
      paths: "**/*.@(ts|tsx)"
      ---

      Freeze the clock in every test.
    test/unit/clock.ts: |
      export {};
  repair:
    .claude/rules/tests.md:
      replace: '"**/*.@(ts|tsx)"'
      with: '"**/*.{ts,tsx}"'
  at: .claude/rules/tests.md:2
  effect: The rule is never loaded.
  probe:
    turns:
      - tool: Read
        input: { file_path: '{{project}}/test/unit/clock.ts' }
    works: { sent: Freeze the clock }

- title: Backslashes
  files:
    .claude/rules/tests.md: |
      ---
      paths: 'test\**\*.ts'
      ---

      Freeze the clock in every test.
    test/unit/clock.ts: |
      export {};
  repair:
    .claude/rules/tests.md:
      replace: "'test\\**\\*.ts'"
      with: '"test/**/*.ts"'
  at: .claude/rules/tests.md:2
  effect: The rule is never loaded.
  probe:
    turns:
      - tool: Read
        input: { file_path: '{{project}}/test/unit/clock.ts' }
    works: { sent: Freeze the clock }

- title: Only an exclusion
  files:
    .claude/rules/tests.md: |
      ---
      paths: "!docs/**"
      ---

      Freeze the clock in every test.
    test/unit/clock.ts: |
      export {};
  repair:
    .claude/rules/tests.md:
      replace: '"!docs/**"'
      with: '"test/**"'
  at: .claude/rules/tests.md:2
  effect: The rule is never loaded.
  probe:
    turns:
      - tool: Read
        input: { file_path: '{{project}}/test/unit/clock.ts' }
    works: { sent: Freeze the clock }

- title: Folder that is named in brackets
  files:
    .claude/rules/tests.md: |
      ---
      paths: "app/[id]/**"
      ---

      Freeze the clock in every test.
    app/[id]/page.tsx: |
      export {};
  repair:
    .claude/rules/tests.md:
      replace: '"app/[id]/**"'
      with: '"app/\\[id\\]/**"'
  at: .claude/rules/tests.md:2
  effect: The rule is never loaded.
  probe:
    turns:
      - tool: Read
        input: { file_path: '{{project}}/app/[id]/page.tsx' }
    works: { sent: Freeze the clock }

- title: Skill whose pattern starts with ./
  files:
    .claude/skills/clock/SKILL.md: |
      ---
      description: Freeze the clock in every test. Use when writing tests.
      paths: "./test/**"
      ---

      Use the fake timers.
    test/unit/clock.ts: |
      export {};
  repair:
    .claude/skills/clock/SKILL.md:
      replace: ./test
      with: test
  at: .claude/skills/clock/SKILL.md:3
  effect: The skill is never listed.
  probe:
    turns:
      - tool: Read
        input: { file_path: '{{project}}/test/unit/clock.ts' }
    works: { sent: Freeze the clock }

- title: Regular expression
  files:
    .claude/rules/tests.md: |
      ---
      paths: '^test/.*\.ts$'
      ---

      Freeze the clock in every test.
  repair:
    .claude/rules/tests.md:
      replace: "'^test/.*\\.ts$'"
      with: '"test/**/*.ts"'
  at: .claude/rules/tests.md:2
  effect: The rule is never loaded.

- title: Extension alone
  files:
    .claude/rules/tests.md: |
      ---
      paths: ".ts"
      ---

      Freeze the clock in every test.
  repair:
    .claude/rules/tests.md:
      replace: '".ts"'
      with: '"*.ts"'
  at: .claude/rules/tests.md:2
  effect: The rule is never loaded.

- title: Smart quotes
  files:
    .claude/rules/tests.md: |
      ---
      paths: “test/**”
      ---

      Freeze the clock in every test.
  repair:
    .claude/rules/tests.md:
      replace: “test/**”
      with: '"test/**"'
  at: .claude/rules/tests.md:2
  effect: The rule is never loaded.

- title: Pattern that climbs from the rules folder
  files:
    .claude/rules/tests.md: |
      ---
      paths: "../../test/**"
      ---

      Freeze the clock in every test.
  repair:
    .claude/rules/tests.md:
      replace: '"../../test/**"'
      with: '"test/**"'
  at: .claude/rules/tests.md:2
  effect: The rule is never loaded.

- title: Variable
  files:
    .claude/rules/tests.md: |
      ---
      paths: "$CLAUDE_PROJECT_DIR/test/**"
      ---

      Freeze the clock in every test.
  repair:
    .claude/rules/tests.md:
      replace: '"$CLAUDE_PROJECT_DIR/test/**"'
      with: '"test/**"'
  at: .claude/rules/tests.md:2
  effect: The rule is never loaded.

- title: Unclosed bracket
  files:
    .claude/rules/tests.md: |
      ---
      paths: "photos [2024/**"
      ---

      Freeze the clock in every test.
  repair:
    .claude/rules/tests.md:
      replace: '"photos [2024/**"'
      with: '"photos*/**"'
  at: .claude/rules/tests.md:2
  effect: The rule is never loaded.

- title: Block of lines
  files:
    .claude/rules/tests.md: |
      ---
      paths: |
        src/**
        test/**
      ---

      Freeze the clock in every test.
  repair:
    .claude/rules/tests.md:
      replace: |-
        |
          src/**
          test/**
      with: '"src/**, test/**"'
  at: .claude/rules/tests.md:2
  effect: The rule is never loaded.

- title: Pattern *.sql for files in a subfolder
  files:
    .claude/rules/sql.md: |
      ---
      paths:
        - "*.sql"
      ---

      # SQL

      Write keywords in capitals.
    db/migrations/001.sql: |
      SELECT 1;
  effect: A pattern without a slash matches at any depth.
  probe:
    turns:
      - tool: Read
        input: { file_path: '{{project}}/db/migrations/001.sql' }
    works: { sent: Write keywords in capitals }

- title: Rule whose unquoted glob starts with a star
  files:
    .claude/rules/styles.md: |
      ---
      paths: **/*.{css,scss}
      ---

      # Styles

      Take colours from the token file only.
    web/site.scss: |
      body { margin: 0; }
  effect: Strict YAML rejects the glob, but the rule is held back at first and loads when a matching file is read.
  probe:
    turns:
      - tool: Read
        input: { file_path: '{{project}}/web/site.scss' }
    works:
      - { sent: token file only }
      - { notSent: "token file only[\\s\\S]*token file only" }

- title: Odd patterns that match
  files:
    .claude/rules/tests.md: |
      ---
      paths:
        - '/src/**/*.ts'
        - '*.{js, ts}'
        - '*.[tj]s'
        - '.env'
        - '.github'
        - '**/.*/**'
        - 'My Notes/**'
        - 'app/(shop)/**'
        - 'app/\[id\]/**'
        - 'routes/$id.tsx'
        - 'lib/**, api/**'
        - 'a\.ts'
      ---

      Freeze the clock in every test.
  effect: Each matches the files it names.

- title: Both spellings of a pattern
  files:
    .claude/rules/tests.md: |
      ---
      paths: ["./test/**", "test/**"]
      ---

      Freeze the clock in every test.
  effect: The second one matches.
