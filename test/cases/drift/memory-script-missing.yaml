- title: Script that was renamed
  files:
    package.json: '{ "scripts": { "typecheck": "tsc" } }'
    CLAUDE.md: |
      Run `npm run type-check` before each commit.
  repair:
    CLAUDE.md: { replace: type-check, with: typecheck }
  at: CLAUDE.md:1
  effect: The command fails.

- title: Make target that is gone
  files:
    Makefile: "check:\n\tgo vet ./...\n"
    CLAUDE.md: |
      Run `make lint` before each commit.
  repair:
    CLAUDE.md: { replace: make lint, with: make check }
  at: CLAUDE.md:1

- title: Script of a workspace, and a program that pnpm runs
  files:
    package.json: '{ "devDependencies": { "typescript": "5.0.0" } }'
    web/package.json: '{ "scripts": { "dev": "vite" } }'
    CLAUDE.md: |
      In the web folder, run `pnpm dev`. Check the types with `pnpm tsc`.

- title: Go code, and commands that a slash separates
  files:
    CLAUDE.md: |
      Channels are `make(chan T, 1)`.

      ```sh
      make test / make lint
      ```
    Makefile: { 'text': "test:\n\ttrue\nlint:\n\ttrue\n" }
  effect: Both targets exist.
