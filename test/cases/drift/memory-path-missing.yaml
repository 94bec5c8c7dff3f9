- title: File that was moved
  files:
    src/billing/invoices.ts: export {};
    CLAUDE.md: |
      Invoice totals are computed in `src/invoices.ts`.
  repair:
    CLAUDE.md: { replace: src/invoices.ts, with: src/billing/invoices.ts }
  at: CLAUDE.md:1
  effect: Claude looks for the file in the wrong place.

- title: File that is gone, named in a rule
  files:
    src/server.ts: export {};
    .claude/rules/routing.md: |
      Routes are declared in `src/routes.ts`.
  repair:
    .claude/rules/routing.md: { replace: src/routes.ts, with: src/server.ts }
  at: .claude/rules/routing.md:1

- title: Examples, outputs and files that are yet to be made
  files:
    .gitignore: src/schema.ts
    src/server.ts: export {};
    CLAUDE.md: |
      - Name a module after its noun, e.g. `src/orders.ts`.
      - The types are in `src/schema.ts`.
      - Create `src/flags.ts` for the first feature flag.

- title: Paths in another repository, or given as a pattern
  files:
    src/server.ts: |
      export {};
    CLAUDE.md: |
      The importer is in the data repo, as `src/import.ts`.

      | Layer | For example |
      |---|---|
      | Model | `src/order.ts` |
  effect: Neither is said to be here.

- title: Places for files that nobody has written yet
  files:
    src/types/cart.ts: |
      export {};
    CLAUDE.md: |
      - Feature flags go in `src/flags.ts`.
      - Background jobs: `src/jobs/`
      - Los textos van en `src/textos.ts` siempre.
      - Types are in `src/types.ts` or `src/types/`.
  also: [memory-path-missing]
  effect: Claude makes each when it is first needed.

- title: Shorthand for a path that the page also gives in full
  files:
    CLAUDE.md: |
      - The scorer is in `ranker/core/score-items.py`.
      - A lock in `ranker/score-items.py` guards the swap.
    ranker/core/score-items.py: |
      pass
  also: [memory-path-missing]
  effect: Claude finds the file by the full path.

- title: One of two places
  files:
    CLAUDE.md: |
      The wiring is in `src/app/` or `src/worker-main.ts`.
    src/app/index.ts: |
      export {};
  also: [memory-path-missing]
  effect: The other place exists.

- title: File of a checkout beside this one
  files:
    CLAUDE.md: |
      Benchmarks are in `../bench`. Start them with `scripts/run-all.sh`.
    scripts/build.sh: |
      true
  also: [memory-path-missing]
  effect: The script is in the other repository.

- title: Sample of how to run one test file
  files:
    CLAUDE.md: |
      ```sh
      pytest tests/test_cart_totals.py
      ```
    tests/test_api.py: |
      pass
  also: [memory-path-missing]
  effect: Claude puts the name of a real file in its place.

- title: A module's file without its source folders
  files:
    CLAUDE.md: |
      Routing is in `shop-core/routing/OrderRouter.kt`.
    shop-core/src/main/kotlin/routing/OrderRouter.kt: |
      class OrderRouter
  also: [memory-path-missing]
  effect: The short form finds one file.
