# The fields of each report. A value stands only for its type.
- run: audit --checklist
  report:
    {
      version: 1,
      files: [text],
      findings:
        [
          {
            rule: text,
            severity: text,
            file: text,
            line: 0,
            column: 0,
            message: text,
            fixable: true,
            unsafeFix: true,
          },
        ],
      totals: { error: 0, warning: 0, suggestion: 0 },
      checklists:
        [
          {
            file: text,
            kind: text,
            status: text,
            checks:
              [{ id: text, result: text, blocks: true, actual: text, expected: text, code: text }],
            metrics:
              {
                denyRules: 0,
                extraDocs: [],
                lines: 0,
                descriptionInternals: [],
                backslashPaths: 0,
                nameLength: 0,
                descriptionLength: 0,
                triggerPhrases: [],
                domainTerms: [text],
                operations: [],
              },
            grade: text,
            nextGrade: { grade: text, needs: [text] },
          },
        ],
    }
- run: check-docs
  report:
    {
      version: 1,
      files: [text],
      findings:
        [
          {
            rule: text,
            severity: text,
            file: text,
            line: 0,
            column: 0,
            message: text,
            fixable: true,
            unsafeFix: true,
          },
        ],
      totals: { error: 0, warning: 0, suggestion: 0 },
    }
- run: secrets scan
  report:
    {
      version: 1,
      files: [text],
      findings:
        [
          {
            rule: text,
            severity: text,
            file: text,
            line: 0,
            column: 0,
            message: text,
            fixable: true,
            unsafeFix: true,
          },
        ],
      totals: { error: 0, warning: 0, suggestion: 0 },
    }
- run: secrets extract
  report:
    {
      version: 1,
      status: text,
      envFile: text,
      items:
        [
          {
            id: text,
            variable: text,
            kind: text,
            value: text,
            skipped: true,
            places: [{ file: text, line: 0, rotate: true, use: text }],
          },
        ],
      left: [],
      files: [{ path: text, action: text, diff: text }],
      todo: [text],
    }
- run: explain json-syntax
  report:
    {
      version: 1,
      rule: text,
      severity: text,
      summary: text,
      reason: text,
      example:
        {
          title: text,
          effect: text,
          wrong: [{ path: text, notes: [], text: text }],
          right: [{ path: text, notes: [], text: text }],
        },
    }
- run: reference rules
  report:
    { version: 1, topic: text, facts: text, pages: [{ page: text, cache: text, headings: [] }] }
- run: route --content fact --path-scoped yes
  report:
    {
      version: 1,
      outcome: text,
      winner:
        {
          kind: text,
          score: 0,
          destination: text,
          reasons: [text],
          objections: [],
          tradeOff: text,
        },
      runnerUp:
        {
          kind: text,
          score: 0,
          destination: text,
          reasons: [text],
          objections: [],
          tradeOff: text,
          whyNot: text,
        },
      openQuestions: [],
      scores:
        {
          rule: 0,
          skill: 0,
          mcp-server: 0,
          claude-md: 0,
          claude-local-md: 0,
          agents-md: 0,
          doc: 0,
          command: 0,
          agent: 0,
          hook: 0,
          permission-rule: 0,
        },
    }
- run: context
  report:
    {
      version: 1,
      folder: text,
      items:
        [
          {
            kind: text,
            source: text,
            path: text,
            reason: text,
            layer: text,
            lines: 0,
            tokens: 0,
            name: text,
            listing: text,
          },
        ],
      totals:
        {
          always: { lines: 0, tokens: 0 },
          by-path: { lines: 0, tokens: 0 },
          on-invocation: { lines: 0, tokens: 0 },
          reference: { lines: 0, tokens: 0 },
        },
      listings: [{ of: text, entries: 0, characters: 0, tokens: 0, budget: 0 }],
      neverLoaded: [],
      unmeasured: [],
      savings: [],
    }
- run: profile
  report:
    {
      version: 1,
      root: text,
      cached: true,
      madeAt: text,
      files: 0,
      languages: [{ name: text, files: 0 }],
      frameworks: [],
      stacks:
        [{ folder: text, manager: text, workspaces: 0, commands: { install: text, test: text } }],
      entryPoints: [],
      folders: [{ path: text, files: 0, role: text }],
      modules: [],
      packages: [],
    }
- run: memory optimize
  report:
    {
      version: 1,
      tokens: 0,
      tokensSaved: 0,
      files:
        [
          {
            file: text,
            lines: 0,
            tokens: 0,
            tokensSaved: 0,
            advice:
              [
                {
                  line: 0,
                  endLine: 0,
                  kind: text,
                  action: text,
                  message: text,
                  text: text,
                  tokensSaved: 0,
                },
              ],
          },
        ],
    }
- run: commit plan
  report:
    {
      version: 1,
      branch: text,
      operation: null,
      style: { format: text, source: text, capitalized: true, examples: [] },
      prepare: [],
      groups:
        [
          {
            kind: text,
            reason: text,
            type: text,
            scope: null,
            prefix: text,
            files: [{ path: text, change: text }],
            commands: { diff: text, stage: null, commit: text },
          },
        ],
      heldBack: [],
      warnings: [],
    }
- run: commit check Wip
  report:
    {
      version: 1,
      findings: [{ rule: text, line: 0, column: 0, message: text }],
      convention:
        {
          conventional: true,
          types: [text],
          allowOtherTypes: true,
          scopes: null,
          requireScope: true,
          maxSubjectLength: null,
          maxDescriptionLength: 0,
          maxBodyLineLength: 0,
          allowCapital: true,
          allowLeadingName: true,
          allowFullStop: true,
          requireBlankLine: true,
          pairBreaking: true,
          trailers: [],
        },
      sources:
        {
          conventional: text,
          types: text,
          allowOtherTypes: text,
          scopes: text,
          requireScope: text,
          maxSubjectLength: text,
          maxDescriptionLength: text,
          maxBodyLineLength: text,
          allowCapital: text,
          allowLeadingName: text,
          allowFullStop: text,
          requireBlankLine: text,
          pairBreaking: text,
          trailers: text,
        },
      commitlint: null,
    }
- run: commit triage lint.log
  report:
    {
      version: 1,
      limits: { perFile: 0, files: 0, total: 0 },
      mend: [{ path: text, violations: 0 }],
      leave: [],
    }
- run: review scope
  report:
    {
      version: 1,
      root: text,
      subject: text,
      base: text,
      rules: [text],
      files:
        [
          {
            path: text,
            status: text,
            added: 0,
            removed: 0,
            rules: [],
            tests: [],
            checks: [{ task: text, run: text, folder: text }],
          },
        ],
      leftOut: [],
      batches: [[text]],
      reviewers: [[0]],
    }
- run: review check verdict.yaml
  report: { version: 1, valid: true, problems: [text] }
- run: hooks list
  report:
    {
      version: 1,
      recipes: [{ name: text, summary: text, events: [text], scopes: [text], added: [] }],
      builtIn: [{ name: text, setting: text, summary: text }],
      unparsed: [],
    }
- run: hooks try Stop
  report:
    {
      version: 1,
      event: text,
      payload:
        {
          session_id: text,
          transcript_path: text,
          cwd: text,
          prompt_id: text,
          permission_mode: text,
          effort: { level: text },
          model: text,
          context_window: { context_window_size: 0 },
          hook_event_name: text,
          stop_hook_active: true,
          last_assistant_message: text,
          background_tasks: [],
          session_crons: [],
        },
      hooks:
        [
          {
            scope: text,
            file: text,
            line: 0,
            type: text,
            handler: text,
            async: true,
            status: text,
            ending: text,
            exitCode: 0,
            milliseconds: 0,
            stdout: text,
            stderr: text,
            ignored: [text],
            exports: [],
          },
        ],
      faults: [],
      notes: [],
      verdict: text,
      halts: true,
      modelSees: [],
      userSees: [],
      milliseconds: 0,
      dryRun: true,
    }
- run: trust --yes
  report:
    {
      version: 1,
      trusted: true,
      commands: [{ name: text, run: text, timeout: 0, origin: text, trusted: true }],
    }
- run: gate waive src/cart.js --reason Glue
  report: { version: 1, files: [text], obligations: [text], reason: text }
- run: gate reviews
  report: { version: 1, reviews: [], proposedExclusions: [] }
- run: task start Totals --criterion Sums
  report:
    {
      version: 1,
      task:
        {
          id: text,
          phase: text,
          next: text,
          brief: { outcome: text, criteria: [text], outOfScope: [] },
          base: text,
          changes: [],
          rounds: 0,
          roundsLeft: 0,
          verdict: null,
          question: null,
          reason: null,
        },
    }
- run: task revise --criterion Cents
  report:
    {
      version: 1,
      task:
        {
          id: text,
          phase: text,
          next: text,
          brief: { outcome: text, criteria: [text], outOfScope: [] },
          base: text,
          changes: [],
          rounds: 0,
          roundsLeft: 0,
          verdict: null,
          question: null,
          reason: null,
        },
    }
- run: task note plan Sum
  report: { version: 1, section: text }
- run: task ask Why
  report:
    {
      version: 1,
      task:
        {
          id: text,
          phase: text,
          next: text,
          brief: { outcome: text, criteria: [text], outOfScope: [] },
          base: text,
          changes: [],
          rounds: 0,
          roundsLeft: 0,
          verdict: null,
          question: text,
          reason: null,
        },
    }
- run: task resume
  report:
    {
      version: 1,
      task:
        {
          id: text,
          phase: text,
          next: text,
          brief: { outcome: text, criteria: [text], outOfScope: [] },
          base: text,
          changes: [],
          rounds: 0,
          roundsLeft: 0,
          verdict: null,
          question: null,
          reason: null,
        },
    }
- run: task verdict REVISE --reason Wrong
  report:
    {
      version: 1,
      task:
        {
          id: text,
          phase: text,
          next: text,
          brief: { outcome: text, criteria: [text], outOfScope: [] },
          base: text,
          changes: [],
          rounds: 0,
          roundsLeft: 0,
          verdict:
            {
              verdict: text,
              source: text,
              summary: text,
              criteria: [],
              findings: [],
              isStale: true,
            },
          question: null,
          reason: null,
        },
    }
- run: task show
  report:
    {
      version: 1,
      task:
        {
          id: text,
          phase: text,
          next: text,
          brief: { outcome: text, criteria: [text], outOfScope: [] },
          base: text,
          changes: [],
          rounds: 0,
          roundsLeft: 0,
          verdict:
            {
              verdict: text,
              source: text,
              summary: text,
              criteria: [],
              findings: [],
              isStale: true,
            },
          question: null,
          reason: null,
        },
      sections: [{ name: text, text: text, changedAt: text }],
      archived: [],
    }
- run: status
  report:
    {
      version: 1,
      files: { project: text, user: null },
      faults: [],
      hooksDisabledBy: null,
      trusted: true,
      gate:
        {
          checks: [{ name: text, run: text, timeout: 0, origin: text, trusted: true, when: null }],
          obligations: { tests: true, docs: true, exclude: [] },
          maxBlocks: 0,
        },
      guard: null,
      afterEdit: [],
      decisions: [],
      auditOnWrite: true,
      taskMarker: true,
      tasks:
        {
          open: [{ id: text, outcome: text }],
          done: 0,
          abandoned: 0,
          rounds: 0,
          verdicts: { PASS: 0, FAIL: 0, REVISE: 0 },
        },
      waivers: [{ file: text, kind: text, reason: text, at: text }],
      reviewNotes: [],
    }
- run: task abandon --reason Later
  report:
    {
      version: 1,
      task:
        {
          id: text,
          phase: text,
          next: null,
          brief: { outcome: text, criteria: [text], outOfScope: [] },
          base: text,
          changes: null,
          rounds: 0,
          roundsLeft: 0,
          verdict:
            {
              verdict: text,
              source: text,
              summary: text,
              criteria: [],
              findings: [],
              isStale: true,
            },
          question: null,
          reason: text,
        },
    }
- run: task start Tax --criterion Added
  report:
    {
      version: 1,
      task:
        {
          id: text,
          phase: text,
          next: text,
          brief: { outcome: text, criteria: [text], outOfScope: [] },
          base: text,
          changes: [],
          rounds: 0,
          roundsLeft: 0,
          verdict: null,
          question: null,
          reason: null,
        },
    }
- run: task verdict PASS --reason Right
  report:
    {
      version: 1,
      task:
        {
          id: text,
          phase: text,
          next: text,
          brief: { outcome: text, criteria: [text], outOfScope: [] },
          base: text,
          changes: [],
          rounds: 0,
          roundsLeft: 0,
          verdict:
            {
              verdict: text,
              source: text,
              summary: text,
              criteria: [],
              findings: [],
              isStale: true,
            },
          question: null,
          reason: null,
        },
    }
- run: task done
  report:
    {
      version: 1,
      status: text,
      task:
        {
          id: text,
          phase: text,
          next: text,
          brief: { outcome: text, criteria: [text], outOfScope: [] },
          base: text,
          changes: [],
          rounds: 0,
          roundsLeft: 0,
          verdict:
            {
              verdict: text,
              source: text,
              summary: text,
              criteria: [],
              findings: [],
              isStale: true,
            },
          question: null,
          reason: null,
        },
      proposal: null,
      risks: [text],
    }
- run: new rule api --hard Validate
  report:
    {
      version: 1,
      status: text,
      kind: text,
      name: text,
      scope: text,
      files: [{ path: text, text: text, replaces: true }],
    }
- run: init
  report:
    {
      version: 1,
      status: text,
      stacks:
        [
          {
            language: text,
            manager: text,
            folder: text,
            lockfile: null,
            workspaces: [],
            commands: { install: text, test: text },
          },
        ],
      files: [{ path: text, action: text, diff: text }],
      keptSections: [text],
      skippedRules: [],
      needsTrust: true,
    }
- run: memory init
  report: { version: 1, status: text, reason: text }
- run: memory add Round
  report:
    {
      version: 1,
      status: text,
      path: text,
      files: [{ path: text, action: text, diff: text }],
      notes: [],
    }
- run: memory move Carts --to doc
  report:
    {
      version: 1,
      status: text,
      path: text,
      files: [{ path: text, action: text, diff: text }],
      notes: [],
    }
- run: hooks add stage-edits --yes
  report:
    {
      version: 1,
      status: text,
      scope: text,
      recipes: [text],
      files: [{ path: text, action: text, diff: text }],
      notes: [text],
    }
- run: hooks remove stage-edits --yes
  report:
    {
      version: 1,
      status: text,
      scope: text,
      recipes: [text],
      files: [{ path: text, action: text, diff: text }],
      notes: [],
    }
