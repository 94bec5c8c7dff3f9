- title: npm in a project that pnpm locks
  files:
    package.json: '{}'
    pnpm-lock.yaml: "lockfileVersion: '9.0'"
    CLAUDE.md: |
      Run `npm install` first.
  repair:
    CLAUDE.md: { replace: npm install, with: pnpm install }
  at: CLAUDE.md:1
  effect: Claude installs other versions, and writes a package-lock.json.

- title: Poetry in a project that uv locks
  files:
    uv.lock: version = 1
    CLAUDE.md: |
      Run `poetry install` first.
  repair:
    CLAUDE.md: { replace: poetry install, with: uv sync }
  at: CLAUDE.md:1

- title: Another manager named in prose
  files:
    pnpm-lock.yaml: "lockfileVersion: '9.0'"
    CLAUDE.md: |
      Use yarn for all package management.
  repair:
    CLAUDE.md: { replace: yarn, with: pnpm }
  at: CLAUDE.md:1

- title: Scripts run with another manager, and no word of the right one
  files:
    package.json: '{ "scripts": { "build": "tsc" } }'
    pnpm-lock.yaml: "lockfileVersion: '9.0'"
    CLAUDE.md: |
      Build with `npm run build`.
  repair:
    CLAUDE.md: { replace: npm run, with: pnpm run }
  at: CLAUDE.md:1

- title: A registry, a runtime and a denial
  files:
    pnpm-lock.yaml: "lockfileVersion: '9.0'"
    CLAUDE.md: |
      - Use npm to publish.
      - The benchmarks use bun as their runtime.
      - Do not use yarn.

- title: A script run with npm, on a page that installs with pnpm
  files:
    package.json: '{ "scripts": { "build": "tsc" } }'
    pnpm-lock.yaml: "lockfileVersion: '9.0'"
    CLAUDE.md: |
      Run `pnpm install`, then `npm run build`.

- title: A prohibition, and a global tool
  files:
    package.json: '{}'
    pnpm-lock.yaml: "lockfileVersion: '9.0'"
    CLAUDE.md: |
      - Never run `npm install`.
      - Get the deploy tool with `npm install -g wrangler`.

- title: Another manager as a topic
  files:
    CLAUDE.md: |
      Run `pnpm install` first.

      For Yarn projects, the tool runs `yarn install` on the copy.
    package.json: |
      {}
    pnpm-lock.yaml: |
      lockfileVersion: 9
  also: [memory-package-manager]
  effect: The page installs with pnpm.
