- title: Command uses $args for its input
  files:
    .claude/commands/explain.md: |
      ---
      description: Explain a file to a newcomer
      argument-hint: <file>
      ---

      Explain the file $args in plain words.
  repair:
    .claude/commands/explain.md:
      replace: Explain the file $args in plain words.
      with: Explain the file $ARGUMENTS in plain words.
  at: .claude/commands/explain.md:6
  effect: The placeholder stays literal and the input is only appended at the end.
  probe:
    prompt: /explain router.ts
    works: { sent: Explain the file router\.ts in }

- title: Skill writes ${ARGUMENTS} with braces
  root: plugin
  files:
    .claude-plugin/plugin.json: |
      {
        "name": "locale-kit",
        "version": "1.0.0",
        "description": "Localisation helpers",
        "author": { "name": "Example Team" }
      }
    skills/translate/SKILL.md: |
      ---
      name: translate
      description: Translates the interface strings. Use when the user adds a language.
      argument-hint: <language>
      ---

      Translate every interface string into ${ARGUMENTS} and keep the keys unchanged.
  repair:
    skills/translate/SKILL.md:
      replace: Translate every interface string into ${ARGUMENTS} and keep the keys unchanged.
      with: Translate every interface string into $ARGUMENTS and keep the keys unchanged.
  at: skills/translate/SKILL.md:7
  effect: The placeholder stays literal and the input is only appended at the end.
  probe:
    prompt: /locale-kit:translate Finnish
    works: { sent: string into Finnish and }

- title: Declared name in braces
  files:
    .claude/skills/notes/SKILL.md: |
      ---
      name: notes
      description: Drafts release notes. Use when the user prepares a release.
      arguments: [tag]
      ---

      Draft the notes for ${tag}.
  repair:
    .claude/skills/notes/SKILL.md:
      replace: ${tag}
      with: $tag
  at: .claude/skills/notes/SKILL.md:7
  effect: The placeholder stays as it is.
  probe:
    prompt: /notes v2
    works: { sent: notes for v2 }

- title: Template braces from another tool
  files:
    .claude/commands/notes.md: |
      ---
      description: Draft release notes
      ---

      Draft the notes for {{args}}.
  repair:
    .claude/commands/notes.md:
      replace: '{{args}}'
      with: $ARGUMENTS
  at: .claude/commands/notes.md:5
  effect: The placeholder stays as it is.

- title: Position in braces
  files:
    .claude/commands/notes.md: |
      ---
      description: Draft release notes
      argument-hint: <tag>
      ---

      Draft the notes for ${1}.
  repair:
    .claude/commands/notes.md:
      replace: ${1}
      with: $0
  at: .claude/commands/notes.md:6
  effect: The placeholder stays as it is.

- title: $args in code of another language
  files:
    .claude/commands/notes.md: |
      ---
      description: Draft release notes
      ---

      Port this function:

      ```php
      function run($args) {}
      ```
  effect: It is meant to stay.

- title: $args declared as a name
  files:
    .claude/commands/notes.md: |
      ---
      description: Draft release notes
      arguments: [args]
      ---

      Draft the notes for $args.
  effect: It is filled in.

- title: Template braces in a heading and in code spans
  files:
    .claude/commands/notes.md: |
      ---
      description: Draft release notes
      argument-hint: <tag>
      ---

      # Notes {{args}}

      Read `changes/{{args}}.txt`.
  repair:
    .claude/commands/notes.md: |
      ---
      description: Draft release notes
      argument-hint: <tag>
      ---

      # Notes $ARGUMENTS

      Read `changes/$ARGUMENTS.txt`.
  at: [.claude/commands/notes.md:6, .claude/commands/notes.md:8]
  effect: Both placeholders stay as they are.
  probe:
    prompt: /notes v2
    works: { sent: changes/v2\.txt }

- title: A shell's own variable as the topic
  files:
    .claude/commands/notes.md: |
      ---
      description: Draft release notes
      ---

      Check that each release script quotes $@ properly.
  also: [prompt-argument-literal]
  effect: It is meant to stay.

- title: Declared name in braces, joined to a word
  files:
    .claude/commands/notes.md: |
      ---
      description: Draft release notes
      arguments: [tag]
      ---

      Call the draft ${tag}_notes.
  repair:
    .claude/commands/notes.md: { replace: '${tag}_notes', with: notes-$tag }
  at: .claude/commands/notes.md:6
  effect: The placeholder stays as it is.
