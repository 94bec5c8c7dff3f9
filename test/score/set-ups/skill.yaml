- title: Skill names an agent but does not fork
  files:
    .claude/skills/threats/SKILL.md: |
      ---
      name: threats
      description: Drafts a threat model. Use for new services.
      agent: sceptic
      ---

      List the trust boundaries of the service.
    .claude/agents/sceptic.md: |
      ---
      name: sceptic
      description: Questions a design. Use in design reviews.
      tools: Read
      ---

      You doubt every stated assumption.
  repair:
    .claude/skills/threats/SKILL.md: |
      ---
      name: threats
      description: Drafts a threat model. Use for new services.
      context: fork
      agent: sceptic
      ---

      List the trust boundaries of the service.
  at: [.claude/skills/threats/SKILL.md]
  effect: The agent key is ignored.
  probe:
    prompt: /threats
    works: { sent: doubt every stated }

- title: Skill pre-approves Write with a path
  files:
    .claude/skills/adr/SKILL.md: |
      ---
      name: adr
      description: Records a design decision. Use after a choice is agreed.
      allowed-tools:
        - Read
        - Write(docs/adr/**)
      ---

      Save the decision under docs/adr.
  repair:
    .claude/skills/adr/SKILL.md:
      replace: '- Write(docs/adr/**)'
      with: '- Edit(docs/adr/**)'
  at: [.claude/skills/adr/SKILL.md]
  effect: The rule grants nothing and the write needs approval.
  probe:
    prompt: /adr
    args: [--permission-mode, default]
    turns:
      - tool: Write
        input: { file_path: '{{project}}/docs/adr/1.md', content: "x\n" }
    works: { exists: docs/adr/1.md }

- title: Single-quoted description holds an apostrophe and a colon
  files:
    .claude/skills/handover/SKILL.md: |
      ---
      name: handover
      description: 'Writes the week's handover: open incidents first. Use at the end of a shift.'
      ---

      List what the next person must know.
  repair:
    .claude/skills/handover/SKILL.md:
      replace: "description: 'Writes the week's handover: open incidents first. Use at the end of a shift.'"
      with: "description: 'Writes the week''s handover: open incidents first. Use at the end of a shift.'"
  at: [.claude/skills/handover/SKILL.md]
  effect: The frontmatter is dropped and the description is lost.
  probe:
    works: { sent: open incidents first }

- title: Plugin skill saved with a BOM and CRLF line ends
  root: plugin
  files:
    .claude-plugin/plugin.json: |
      {
        "name": "dotnet",
        "version": "0.3.0",
        "description": "Team helpers for dotnet work.",
        "author": { "name": "Platform team" }
      }
    skills/nuget/SKILL.md:
      bom: true
      text: |
        ---
        name: nuget
        description: Updates C# packages. Use when a restore warns.
        ---

        Update one package at a time.
      crlf: true
  effect: The frontmatter is read normally.
  probe:
    works: { sent: when a restore warns }

- title: Plugin skill spells disableModelInvocation in camel case
  root: plugin
  files:
    .claude-plugin/plugin.json: |
      {
        "name": "billing",
        "version": "0.3.0",
        "description": "Team helpers for billing work.",
        "author": { "name": "Platform team" }
      }
    skills/send-invoices/SKILL.md: |
      ---
      name: send-invoices
      description: Emails the monthly invoices. Use only on request.
      disableModelInvocation: true
      ---

      Check the totals, then send each invoice.
  repair:
    skills/send-invoices/SKILL.md:
      replace: 'disableModelInvocation: true'
      with: 'disable-model-invocation: true'
  at: [skills/send-invoices/SKILL.md]
  effect: The key is ignored and the model is offered the skill.
  probe:
    works:
      - { init: skills, has: billing:send-invoices }
      - { notSent: Emails the monthly invoices }

- title: Skill spells disallowedTools in camel case
  files:
    .claude/skills/look-only/SKILL.md: |
      ---
      name: look-only
      description: Inspects without changing. Use for read-only reviews.
      disallowedTools: Write, Edit
      ---

      Report what you see.
  effect: This spelling works and the write is refused.
  probe:
    prompt: /look-only
    args: [--permission-mode, acceptEdits]
    turns:
      - tool: Write
        input: { file_path: '{{project}}/x.txt', content: "x\n" }
    works:
      - { sent: tool_result }
      - { missing: x.txt }

- title: Skill sets context to forked
  files:
    .claude/skills/licences/SKILL.md: |
      ---
      name: licences
      description: Surveys dependency licences. Use before a release.
      context: forked
      agent: surveyor
      ---

      List each dependency with its licence.
    .claude/agents/surveyor.md: |
      ---
      name: surveyor
      description: Surveys a repository. Use for inventories.
      tools: Read, Glob
      ---

      You compile inventories as tables.
  repair:
    .claude/skills/licences/SKILL.md:
      replace: 'context: forked'
      with: 'context: fork'
  at: [.claude/skills/licences/SKILL.md]
  effect: The skill runs inline and its agent is not used.
  probe:
    prompt: /licences
    works: { sent: compile inventories as tables }

- title: Unquoted description starts with a code span
  files:
    .claude/skills/make-help/SKILL.md: |
      ---
      name: make-help
      description: `make` targets explained: use when a build target is unclear.
      ---

      Explain the target and its prerequisites.
  effect: The parser quotes the value and the skill is listed.
  probe:
    works: { sent: build target is unclear }

- title: Inline shell uses the skill folder variable without braces
  files:
    .claude/skills/tone/SKILL.md: |
      ---
      name: tone
      description: Applies the house tone. Use when writing announcements.
      ---

      Tone guide: !`cat $CLAUDE_SKILL_DIR/tone.txt`

      Rewrite the draft to match.
    .claude/skills/tone/tone.txt: |
      Lead with the benefit.
  repair:
    .claude/skills/tone/SKILL.md:
      replace: 'Tone guide: !`cat $CLAUDE_SKILL_DIR/tone.txt`'
      with: 'Tone guide: !`cat ${CLAUDE_SKILL_DIR}/tone.txt`'
  at: [.claude/skills/tone/SKILL.md]
  effect: The path is wrong and the invocation aborts.
  probe:
    prompt: /tone
    works: { sent: Lead with the benefit }

- title: Skill instructions saved as README.md
  files:
    .claude/skills/bisect/README.md: |
      ---
      name: bisect
      description: Finds the commit that broke a test. Use for regressions.
      ---

      Bisect between the last good tag and HEAD.
  repair:
    .claude/skills/bisect/SKILL.md:
      from: .claude/skills/bisect/README.md
  at: [.claude/skills/bisect/README.md]
  effect: The folder is not a skill.
  probe:
    works: { init: skills, has: bisect }

- title: Folded description sits beside an unquoted two-part hint
  files:
    .claude/skills/port-fix/SKILL.md: |
      ---
      name: port-fix
      description: >
        Carries a fix to an older branch.
        Use when a patch must be backported.
      argument-hint: [commit] [branch]
      ---

      Cherry-pick as asked: $ARGUMENTS
  repair:
    .claude/skills/port-fix/SKILL.md:
      replace: 'argument-hint: [commit] [branch]'
      with: 'argument-hint: "[commit] [branch]"'
  at: [.claude/skills/port-fix/SKILL.md]
  effect: All fields are dropped and the description is lost.
  probe:
    works: { sent: patch must be backported }

- title: Skill kept under .claude/skill
  files:
    .claude/skill/profile/SKILL.md: |
      ---
      name: profile
      description: Profiles a slow request. Use when an endpoint is slow.
      ---

      Record a trace and name the top three frames.
  repair:
    .claude/skills/profile/SKILL.md:
      from: .claude/skill/profile/SKILL.md
  at: [.claude/skill/profile/SKILL.md]
  effect: The folder is not read.
  probe:
    works: { init: skills, has: profile }

- title: Plugin skill sits in a group folder
  root: plugin
  files:
    .claude-plugin/plugin.json: |
      {
        "name": "data",
        "version": "0.3.0",
        "description": "Team helpers for data work.",
        "author": { "name": "Platform team" }
      }
    skills/warehouse/backfill/SKILL.md: |
      ---
      name: backfill
      description: Plans a table backfill. Use when a column is added.
      ---

      Work in batches of one day.
  repair:
    skills/backfill/SKILL.md:
      from: skills/warehouse/backfill/SKILL.md
  at: [skills/warehouse/backfill/SKILL.md]
  effect: The skill is not found.
  probe:
    works: { init: skills, has: data:backfill }

- title: Title heading placed above the frontmatter
  files:
    .claude/skills/alt-text/SKILL.md: |
      # Alt text

      ---
      name: alt-text
      description: Writes image descriptions. Use when a page gains pictures.
      ---

      Describe what the picture is for in one sentence.
  repair:
    .claude/skills/alt-text/SKILL.md: |
      ---
      name: alt-text
      description: Writes image descriptions. Use when a page gains pictures.
      ---

      Describe what the picture is for in one sentence.
  at: [.claude/skills/alt-text/SKILL.md]
  effect: No frontmatter is seen and the description is lost.
  probe:
    works: { sent: page gains pictures }

- title: Bundled script run by inline shell lacks the execute bit
  files:
    .claude/skills/queues/SKILL.md: |
      ---
      name: queues
      description: Reports queue names. Use when jobs pile up.
      allowed-tools: Bash(${CLAUDE_SKILL_DIR}/list.sh)
      ---

      Queues: !`${CLAUDE_SKILL_DIR}/list.sh`

      Say which to drain first.
    .claude/skills/queues/list.sh: |
      #!/bin/sh
      echo "mailers thumbnails"
  repair:
    .claude/skills/queues/list.sh:
      executable: true
  at: [.claude/skills/queues/list.sh, .claude/skills/queues/SKILL.md]
  effect: The command fails and the invocation aborts.
  probe:
    prompt: /queues
    works: { sent: mailers thumbnails }

- title: Inline shell is wrapped in bold markers
  files:
    .claude/skills/release-note/SKILL.md: |
      ---
      name: release-note
      description: Drafts a release note. Use when tagging.
      ---

      Current version: **!`cat VERSION`**

      Draft the note.
    VERSION: |
      7.14.2-beta
  repair:
    .claude/skills/release-note/SKILL.md:
      replace: 'Current version: **!`cat VERSION`**'
      with: 'Current version: !`cat VERSION`'
  at: [.claude/skills/release-note/SKILL.md]
  effect: The command stays literal.
  probe:
    prompt: /release-note
    works: { sent: 7\.14\.2-beta }

- title: Body states a price of one dollar in a skill with two arguments
  files:
    .claude/skills/quote/SKILL.md: |
      ---
      name: quote
      description: Prepares a customer quote. Use when asked for pricing.
      argument-hint: "<plan> <seats>"
      ---

      Prepare a quote for $ARGUMENTS.

      Storage costs $1 per gigabyte.
  repair:
    .claude/skills/quote/SKILL.md:
      replace: Storage costs $1 per gigabyte.
      with: Storage costs \$1 per gigabyte.
  at: [.claude/skills/quote/SKILL.md]
  effect: The price is replaced by the second argument.
  probe:
    prompt: /quote team 40
    works: { sent: costs \$1 per gigabyte }

- title: Body holds prices with decimals and separators
  files:
    .claude/skills/expenses/SKILL.md: |
      ---
      name: expenses
      description: Checks an expense claim. Use when a claim is submitted.
      ---

      Check $ARGUMENTS.

      Postage is $1.50 and the cap is $1,000 a month.
  effect: The amounts are not taken for arguments.
  probe:
    prompt: /expenses march travel
    works: { sent: "is \\$1\\.50 and the cap is \\$1,000" }

- title: Fenced template links to files that do not exist
  files:
    .claude/skills/index-page/SKILL.md: |
      ---
      name: index-page
      description: Writes an index page. Use when a docs folder is added.
      ---

      Follow this shape:

      ```markdown
      - [First topic](references/first.md)
      - [Helper](scripts/helper.py)
      ```
  effect: The links are sample output and the skill loads.
  probe:
    prompt: /index-page
    works: { sent: Follow this shape }

- title: Skill folder is a link into .agents/skills
  files:
    .agents/skills/triage/SKILL.md: |
      ---
      name: triage
      description: Sorts new bug reports. Use when the inbox grows.
      ---

      Label each report by area.
    .claude/skills/triage:
      link: ../../.agents/skills/triage
  effect: The link is followed and the skill loads.
  probe:
    works: { init: skills, has: triage }

- title: Body uses a named argument that is declared under another name
  files:
    .claude/skills/translate/SKILL.md: |
      ---
      name: translate
      description: Translates interface strings. Use when adding a language.
      arguments: [locale]
      ---

      Translate the strings into $language now.
  repair:
    .claude/skills/translate/SKILL.md:
      replace: Translate the strings into $language now.
      with: Translate the strings into $locale now.
  at: [.claude/skills/translate/SKILL.md]
  effect: The placeholder stays literal.
  probe:
    prompt: /translate Welsh
    works: { sent: strings into Welsh now }

- title: Trigger text is under when-to-use
  files:
    .claude/skills/flaky/SKILL.md: |
      ---
      name: flaky
      description: Diagnoses unstable tests.
      when-to-use: When a test passes locally and fails in CI.
      ---

      Run the test twenty times and compare the failures.
  repair:
    .claude/skills/flaky/SKILL.md:
      replace: 'when-to-use: When a test passes locally and fails in CI.'
      with: 'when_to_use: When a test passes locally and fails in CI.'
  at: [.claude/skills/flaky/SKILL.md]
  effect: The key is ignored and the triggers are not listed.
  probe:
    works: { sent: passes locally and fails }

- title: Double-quoted description holds a Windows path
  root: plugin
  files:
    .claude-plugin/plugin.json: |
      {
        "name": "desktop",
        "version": "0.3.0",
        "description": "Team helpers for desktop work.",
        "author": { "name": "Platform team" }
      }
    skills/crash-dumps/SKILL.md: |
      ---
      name: crash-dumps
      description: "Reads crash dumps from C:\dumps\client. Use when the desktop client has crashed."
      ---

      Open the newest dump and name the faulting module.
  repair:
    skills/crash-dumps/SKILL.md:
      replace: 'description: "Reads crash dumps from C:\dumps\client. Use when the desktop client has crashed."'
      with: "description: 'Reads crash dumps from C:\\dumps\\client. Use when the desktop client has crashed.'"
  at: [skills/crash-dumps/SKILL.md]
  effect: The frontmatter does not parse and the skill is not listed to the model.
  probe:
    works: { sent: desktop client has crashed }
