- title: Import uses Windows separators
  files:
    docs/team/money.md: |
      # Notes

      Store money as whole cents.
    CLAUDE.local.md: |
      Read first:

      @docs\team\money.md
  repair:
    CLAUDE.local.md:
      replace: "@docs\\team\\money.md"
      with: '@docs/team/money.md'
  at: [CLAUDE.local.md]
  effect: Nothing is imported.
  probe:
    works: { sent: whole cents }

- title: Two memory files import each other
  files:
    CLAUDE.md: |
      # Fares

      @docs/money.md
    docs/money.md: |
      Store money as whole cents.

      General advice is in @../CLAUDE.md
  effect: The cycle is harmless and both load.
  probe:
    works: { sent: whole cents }

- title: Import has an escaped space and a section anchor
  files:
    docs/money rules.md: |
      # Notes

      Store money as whole cents.
    CLAUDE.md: |
      # Bank

      > See @docs/money\ rules.md#notes first.
  effect: The file is imported.
  probe:
    works: { sent: whole cents }

- title: Import is wrapped in parentheses
  files:
    docs/money.md: |
      # Notes

      Store money as whole cents.
    CLAUDE.md: |
      # Ledger

      Always follow the money conventions (@docs/money.md).
  repair:
    CLAUDE.md:
      replace: Always follow the money conventions (@docs/money.md).
      with: Always follow the money conventions (see @docs/money.md).
  at: [CLAUDE.md]
  effect: Nothing is imported.
  probe:
    works: { sent: whole cents }

- title: Import of a Prisma schema
  files:
    prisma/schema.prisma: |
      model InvoiceLine {
        id Int @id
      }
    CLAUDE.md: |
      # Shop

      The data model:

      @prisma/schema.prisma
  repair:
    CLAUDE.md: |
      # Shop

      The data model:

      ```prisma
      model InvoiceLine {
        id Int @id
      }
      ```
  at: [CLAUDE.md]
  effect: That file type is skipped.
  probe:
    works: { sent: InvoiceLine }

- title: Import sits right under an XML-style tag
  files:
    conventions.md: |
      # Notes

      Store money as whole cents.
    CLAUDE.md: |
      # Till

      <conventions>
      @conventions.md
      </conventions>
  repair:
    CLAUDE.md: |
      # Till

      <conventions>

      @conventions.md

      </conventions>
  at: [CLAUDE.md]
  effect: The line is part of an HTML block and nothing is imported.
  probe:
    works: { sent: whole cents }

- title: Memory imports a Makefile and mentions scoped packages
  files:
    Makefile: |
      reseed-demo:
      	./seed
    CLAUDE.md: |
      # Portal

      Targets are in **@Makefile**

      We use @tanstack/react-query and @types/node, and mark tests with @pytest.mark.slow where needed.
  effect: The file loads and the package names do no harm.
  probe:
    works: { sent: reseed-demo }

- title: Import differs from the file in case
  files:
    CONTRIBUTING.md: |
      # Notes

      Store money as whole cents.
    .claude/CLAUDE.md: |
      # Payroll

      - Conventions: @../Contributing.md
  repair:
    .claude/CLAUDE.md:
      replace: '- Conventions: @../Contributing.md'
      with: '- Conventions: @../CONTRIBUTING.md'
  at: [.claude/CLAUDE.md]
  effect: The import is skipped.
  probe:
    works: { sent: whole cents }

- title: CLAUDE.md only links to AGENTS.md
  files:
    AGENTS.md: |
      # Notes

      Store money as whole cents.
    CLAUDE.md: |
      All instructions are in [AGENTS.md](AGENTS.md)
  repair:
    CLAUDE.md:
      replace: All instructions are in [AGENTS.md](AGENTS.md)
      with: All instructions are in @AGENTS.md
  at: [CLAUDE.md, AGENTS.md]
  effect: A link loads nothing and AGENTS.md is turned off.
  probe:
    works: { sent: whole cents }

- title: Personal memory kept in .claude/CLAUDE.local.md
  files:
    CLAUDE.md: |
      # Ledger

      Run make test before committing.
    .claude/CLAUDE.local.md: |
      My database listens on port 5544.
  repair:
    CLAUDE.local.md:
      from: .claude/CLAUDE.local.md
  at: [.claude/CLAUDE.local.md]
  effect: The file is not read.
  probe:
    works: { sent: port 5544 }

- title: Imported file imports its neighbour by a path from the root
  files:
    handbook/money.md: |
      # Notes

      Store money as whole cents.
    handbook/index.md: |
      # Handbook

      - @handbook/money.md
    CLAUDE.md: |
      # Wallet

      @handbook/index.md
  repair:
    handbook/index.md:
      replace: '- @handbook/money.md'
      with: '- @money.md'
  at: [handbook/index.md]
  effect: The path is taken from the importing file and is skipped.
  probe:
    works: { sent: whole cents }
