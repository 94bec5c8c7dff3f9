- title: Description that starts with an exclamation mark
  files:
    .claude/skills/notes/SKILL.md: |
      ---
      description: !important rules and how to remove them
      ---
      Write the notes in the past tense.
  repair:
    .claude/skills/notes/SKILL.md:
      replace: '!important rules and how to remove them'
      with: '"!important rules and how to remove them"'
  at: .claude/skills/notes/SKILL.md:2
  effect: The first word is read as a tag.
  probe:
    works: { sent: '!important rules' }

- title: Description that starts with an ampersand
  files:
    .claude/agents/reviewer.md: |
      ---
      name: reviewer
      description: &mut borrows and their lifetimes
      ---
      You review code and report problems.
  repair:
    .claude/agents/reviewer.md:
      replace: '&mut'
      with: Mutable
  at: .claude/agents/reviewer.md:3
  effect: The first word is read as an anchor.

- title: Anchor that another field uses
  files:
    .claude/skills/notes/SKILL.md: |
      ---
      description: &text Drafts release notes.
      metadata:
        summary: *text
      ---
      Write the notes in the past tense.
  effect: The anchor is meant as one.

- title: Quoted description that starts with an exclamation mark
  files:
    .claude/skills/notes/SKILL.md: |
      ---
      description: "!important Drafts release notes. Use before a release."
      ---
      Group the changes by area.
  effect: Quotes keep the word.
  probe:
    works: { sent: '!important Drafts' }
