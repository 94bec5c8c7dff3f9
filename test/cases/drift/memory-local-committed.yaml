- title: Personal memory in git
  files:
    CLAUDE.local.md: { tracked: true, text: My sandbox runs on port 4100. }
  repair:
    CLAUDE.local.md: { tracked: false }
  at: CLAUDE.local.md:1
  effect: One person's notes instruct Claude for everyone who clones.

- title: Ignored after it was added
  files:
    .gitignore: CLAUDE.local.md
    web/CLAUDE.local.md: { tracked: true, text: My sandbox runs on port 4100. }
  repair:
    web/CLAUDE.local.md: { tracked: false }
  at: web/CLAUDE.local.md:1
  effect: Git goes on tracking it.

- title: Personal link to a shared file
  files:
    .gitignore: CLAUDE.local.md
    docs/guide.md: { tracked: true, text: Freeze the clock in every test. }
    CLAUDE.local.md: { link: docs/guide.md }
  effect: Only the guide is shared.

- title: Tracked files with nothing in them
  files:
    CLAUDE.local.md: { tracked: true, text: '' }
    web/CLAUDE.local.md: { tracked: true, text: "# Mine\n\n<!-- Add your own notes. -->\n" }
  effect: They tell Claude nothing and disclose nothing.
