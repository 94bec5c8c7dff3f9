- title: Arguments described as objects
  files:
    .claude/skills/notes/SKILL.md: |
      ---
      description: Drafts release notes. Use before a release.
      arguments:
        - name: version
          required: true
      ---
      Draft the notes for $version.
  repair:
    .claude/skills/notes/SKILL.md:
      replace: "\n  - name: version\n    required: true"
      with: ' [version]'
  at: .claude/skills/notes/SKILL.md:3
  effect: No name is declared, so $version stays as it is.
  probe:
    prompt: /notes 2.0
    works: { sent: notes for 2\.0 }

- title: Names separated by a comma
  files:
    .claude/skills/notes/SKILL.md: |
      ---
      description: Drafts release notes. Use before a release.
      arguments: from, to
      ---
      Compare $from with $to.
  repair:
    .claude/skills/notes/SKILL.md:
      replace: from, to
      with: from to
  at: .claude/skills/notes/SKILL.md:3
  effect: The first name keeps its comma, so $from stays as it is.
  probe:
    prompt: /notes v1 v2
    works: { sent: Compare v1 with v2 }

- title: Objects that only document $ARGUMENTS
  files:
    .claude/skills/notes/SKILL.md: |
      ---
      description: Drafts release notes. Use before a release.
      arguments:
        - name: version
      ---
      Draft the notes for $ARGUMENTS.
  effect: The body uses no name.

- title: Names separated by spaces
  files:
    .claude/skills/notes/SKILL.md: |
      ---
      description: Drafts release notes. Use before a release.
      arguments: version tag
      ---
      Compare $version with $tag.
  effect: Both are filled in.
  probe:
    prompt: /notes two one
    works: { sent: Compare two with one }
