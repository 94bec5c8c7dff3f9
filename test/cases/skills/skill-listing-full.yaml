- title: Twenty-one long descriptions
  files:
    .claude/commands/notes-1.md:
      link: ../../prompts/notes.md
    .claude/commands/notes-2.md:
      link: ../../prompts/notes.md
    .claude/commands/notes-3.md:
      link: ../../prompts/notes.md
    .claude/commands/notes-4.md:
      link: ../../prompts/notes.md
    .claude/commands/notes-5.md:
      link: ../../prompts/notes.md
    .claude/commands/notes-6.md:
      link: ../../prompts/notes.md
    .claude/commands/notes-7.md:
      link: ../../prompts/notes.md
    .claude/commands/notes-8.md:
      link: ../../prompts/notes.md
    .claude/commands/notes-9.md:
      link: ../../prompts/notes.md
    .claude/commands/notes-10.md:
      link: ../../prompts/notes.md
    .claude/commands/notes-11.md:
      link: ../../prompts/notes.md
    .claude/commands/notes-12.md:
      link: ../../prompts/notes.md
    .claude/commands/notes-13.md:
      link: ../../prompts/notes.md
    .claude/commands/notes-14.md:
      link: ../../prompts/notes.md
    .claude/commands/notes-15.md:
      link: ../../prompts/notes.md
    .claude/commands/notes-16.md:
      link: ../../prompts/notes.md
    .claude/commands/notes-17.md:
      link: ../../prompts/notes.md
    .claude/commands/notes-18.md:
      link: ../../prompts/notes.md
    .claude/commands/notes-19.md:
      link: ../../prompts/notes.md
    .claude/commands/notes-20.md:
      link: ../../prompts/notes.md
    prompts/notes.md: |
      ---
      description: >
        Drafts release notes from the merged changes, grouped by area and written for customers.
        Drafts release notes from the merged changes, grouped by area and written for customers.
        Drafts release notes from the merged changes, grouped by area and written for customers.
        Drafts release notes from the merged changes, grouped by area and written for customers.
        Drafts release notes from the merged changes, grouped by area and written for customers.
        Drafts release notes from the merged changes, grouped by area and written for customers.
        Drafts release notes from the merged changes, grouped by area and written for customers.
        Drafts release notes from the merged changes, grouped by area and written for customers.
        Drafts release notes from the merged changes, grouped by area and written for customers.
        Drafts release notes from the merged changes, grouped by area and written for customers.
        Drafts release notes from the merged changes, grouped by area and written for customers.
        Drafts release notes from the merged changes, grouped by area and written for customers.
        Drafts release notes from the merged changes, grouped by area and written for customers.
        Drafts release notes from the merged changes, grouped by area and written for customers.
        Drafts release notes from the merged changes, grouped by area and written for customers.
        Drafts release notes from the merged changes, grouped by area and written for customers.
      ---
      Write the notes in the past tense.
    .claude/commands/all-release-notes.md: |
      ---
      description: >
        Drafts release notes from the merged changes, grouped by area and written for customers.
        Drafts release notes from the merged changes, grouped by area and written for customers.
        Drafts release notes from the merged changes, grouped by area and written for customers.
        Drafts release notes from the merged changes, grouped by area and written for customers.
        Drafts release notes from the merged changes, grouped by area and written for customers.
        Drafts release notes from the merged changes, grouped by area and written for customers.
        Drafts release notes from the merged changes, grouped by area and written for customers.
        Drafts release notes from the merged changes, grouped by area and written for customers.
        Drafts release notes from the merged changes, grouped by area and written for customers.
        Drafts release notes from the merged changes, grouped by area and written for customers.
        Drafts release notes from the merged changes, grouped by area and written for customers.
        Drafts release notes from the merged changes, grouped by area and written for customers.
        Drafts release notes from the merged changes, grouped by area and written for customers.
        Drafts release notes from the merged changes, grouped by area and written for customers.
        Drafts release notes from the merged changes, grouped by area and written for customers.
        Drafts release notes from the merged changes, grouped by area and written for customers.
        Drafts release notes from the merged changes, grouped by area and written for customers.
      ---
      Write the notes in the past tense.
  repair:
    prompts/notes.md: |
      ---
      description: Drafts release notes. Use before a release.
      ---
      Write the notes in the past tense.
    .claude/commands/all-release-notes.md: |
      ---
      description: Drafts release notes. Use before a release.
      ---
      Write the notes in the past tense.
  at: .claude/commands/all-release-notes.md:2
  effect: Some commands are listed by name only.
