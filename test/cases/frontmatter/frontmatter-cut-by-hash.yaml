- title: 'Unquoted # in a skill description'
  files:
    .claude/skills/ship-announcement/SKILL.md: |
      ---
      name: ship-announcement
      description: Drafts a post for the #releases channel. Use when a version has gone live.
      ---

      Write three short lines that say what changed and for whom.
  repair:
    .claude/skills/ship-announcement/SKILL.md:
      replace: 'description: Drafts a post for the #releases channel. Use when a version has gone live.'
      with: 'description: "Drafts a post for the #releases channel. Use when a version has gone live."'
  at: .claude/skills/ship-announcement/SKILL.md:3
  effect: 'Everything from the # on is read as a comment, so the trigger sentence is lost.'
  probe:
    works: { sent: Use when a version has gone live }

- title: Unquoted issue number in an agent description
  files:
    .claude/agents/ticket-fixer.md: |
      ---
      name: ticket-fixer
      description: Given a reference like #482, reproduces the bug and proposes a patch. Use for reported defects.
      ---

      You reproduce the reported bug with a failing test before you change any code.
  repair:
    .claude/agents/ticket-fixer.md:
      replace: 'description: Given a reference like #482, reproduces the bug and proposes a patch. Use for reported defects.'
      with: "description: 'Given a reference like #482, reproduces the bug and proposes a patch. Use for reported defects.'"
  at: .claude/agents/ticket-fixer.md:3
  effect: 'The description ends just before the #.'
  probe:
    works: { sent: reproduces the bug and proposes }

- title: Hash that stands for a number
  files:
    .claude/skills/notes/SKILL.md: |
      ---
      description: Counts the # of open issues.
      ---
      Write the notes in the past tense.
  repair:
    .claude/skills/notes/SKILL.md:
      replace: '#'
      with: number
  at: .claude/skills/notes/SKILL.md:2
  effect: The description ends before the hash.

- title: Description that starts with a hash
  files:
    .claude/skills/notes/SKILL.md: |
      ---
      description: #1 way to draft notes
      ---
      Write the notes in the past tense.
  repair:
    .claude/skills/notes/SKILL.md:
      replace: '#1'
      with: The best
  at: .claude/skills/notes/SKILL.md:2
  effect: The description is empty.

- title: Language whose name ends in a hash
  files:
    .claude/skills/notes/SKILL.md: |
      ---
      description: Formats C# code.
      ---
      Write the notes in the past tense.
  effect: A hash starts a comment only after a space.

- title: Comment after a description
  files:
    .claude/skills/notes/SKILL.md: |
      ---
      description: Drafts release notes. Use before a release. # shown in the menu
      ---
      Write the notes in the past tense.
  effect: The comment is meant as one.

- title: Hash in a value that the retry quotes
  files:
    .claude/skills/notes/SKILL.md: |
      ---
      description: Use when: a post for #releases is due.
      ---
      Write the notes in the past tense.
  effect: The whole value is kept.

- title: Menu text of a skill that only the user starts
  files:
    .claude/skills/notes/SKILL.md: |
      ---
      description: Adds the notes to issue #12 and closes it
      disable-model-invocation: true
      ---

      Write them.
  also: [frontmatter-cut-by-hash]
  effect: The menu shows a shorter text, and the skill runs as before.

- title: The end of a command's menu text
  files:
    .claude/commands/fix.md: |
      ---
      description: Fixes the issue #$ARGUMENTS
      ---

      Fix $ARGUMENTS.
  also: [frontmatter-cut-by-hash]
  effect: What is left still describes the command.
