- title: CLAUDE.md written by PowerShell
  files:
    CLAUDE.md:
      text: |
        Freeze the clock in every test.
      encoding: utf-16le
      bom: true
  repair:
    CLAUDE.md:
      encoding: utf-8
      bom: false
  at: CLAUDE.md:1
  effect: The text arrives garbled.
  probe:
    works: { sent: Freeze the clock }

- title: Imported file in UTF-16
  files:
    CLAUDE.md: |
      @docs/testing.md
    docs/testing.md:
      text: |
        Freeze the clock in every test.
      encoding: utf-16be
      bom: true
  repair:
    docs/testing.md:
      encoding: utf-8
      bom: false
  at: docs/testing.md:1
  effect: The text does not arrive.

- title: UTF-8 with a mark and CRLF
  files:
    CLAUDE.md:
      text: |
        @docs/testing.md
      bom: true
      crlf: true
    docs/testing.md: |
      Freeze the clock in every test.
  effect: The import loads.

- title: UTF-16 file that is named but not imported
  files:
    CLAUDE.md: The installer's text is in docs/setup.txt.
    docs/setup.txt: { text: Welcome, encoding: utf-16le, bom: true }
  effect: CLAUDE.md loads, and the other file is not meant to.
