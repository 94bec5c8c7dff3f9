- title: npm in a project that pnpm locks
  files:
    package.json: '{}'
    pnpm-lock.yaml: "lockfileVersion: '9.0'"
    CLAUDE.md: |
      Run `npm install` first.
  repair:
    CLAUDE.md: { replace: npm install, with: pnpm install }
  at: CLAUDE.md:1
  says: Use pnpm.
  effect: Claude installs other versions, and writes a package-lock.json.

- title: Poetry in a project that uv locks
  files:
    uv.lock: version = 1
    CLAUDE.md: |
      Run `poetry install` first.
  repair:
    CLAUDE.md: { replace: poetry install, with: uv sync }
  at: CLAUDE.md:1

- title: A prohibition, and a global tool
  files:
    package.json: '{}'
    pnpm-lock.yaml: "lockfileVersion: '9.0'"
    CLAUDE.md: |
      - Never run `npm install`.
      - Get the deploy tool with `npm install -g wrangler`.
