- title: Triggers after a very long description
  files:
    .claude/skills/notes/SKILL.md: |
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
        Drafts release notes from the merged changes, grouped by area and written for customers.
      when_to_use: Before a release.
      ---
      Write the notes in the past tense.
  repair:
    .claude/skills/notes/SKILL.md: |
      ---
      description: Drafts release notes. Use before a release.
      ---
      Write the notes in the past tense.
  at: .claude/skills/notes/SKILL.md:21
  effect: The listing cuts the entry before the triggers.

- title: Description a little over 1,024 characters
  files:
    .claude/skills/billing-help/SKILL.md: |
      ---
      name: billing-help
      description: Answers questions about the billing service and guides changes to it. Use when the user asks how an invoice is numbered, why a card payment was retried, when a trial converts to a paid plan, how a change of plan in the middle of a month is prorated, or which tax rate applies to a customer who has moved country. Also use when the user wants to add a currency, retire a price, issue a credit note, merge two customer accounts, replay a failed payment notification, or export a ledger for the finance team. Covers the nightly reconciliation job, the reminder emails for overdue invoices, the grace period before an account is suspended, the rules for rounding line items, and the audit trail that every refund must leave. Applies to the worker, the admin screens and the public API alike, including their fixtures and migrations. Helps with reading the settlement reports that the bank sends each morning and with matching them to payouts. Does not cover the marketing site, the sign-up form or the sales forecast. Reach for it as well whenever somebody mentions a disputed chargeback.
      ---

      # Billing

      Read the ledger entries before proposing any change.
  effect: The description reaches Claude in full.
  probe:
    works: { sent: mentions a disputed chargeback }

- title: Only closing detail is cut
  files:
    .claude/skills/notes/SKILL.md: |
      ---
      description: Writes release notes. Use when a release is due. It groups the changes by area. It groups the changes by area. It groups the changes by area. It groups the changes by area. It groups the changes by area. It groups the changes by area. It groups the changes by area. It groups the changes by area. It groups the changes by area. It groups the changes by area. It groups the changes by area. It groups the changes by area. It groups the changes by area. It groups the changes by area. It groups the changes by area. It groups the changes by area. It groups the changes by area. It groups the changes by area. It groups the changes by area. It groups the changes by area. It groups the changes by area. It groups the changes by area. It groups the changes by area. It groups the changes by area. It groups the changes by area. It groups the changes by area. It groups the changes by area. It groups the changes by area. It groups the changes by area. It groups the changes by area. It groups the changes by area. It groups the changes by area. It groups the changes by area. It groups the changes by area. It groups the changes by area. It groups the changes by area. It groups the changes by area. It groups the changes by area. It groups the changes by area. It groups the changes by area. It groups the changes by area. It groups the changes by area. It groups the changes by area. It groups the changes by area. It groups the changes by area. It groups the changes by area. It groups the changes by area. It groups the changes by area. It groups the changes by area. It groups the changes by area. Done.
      ---

      Write them.
  also: [skill-description-cut]
  effect: The triggers come first and reach Claude.
