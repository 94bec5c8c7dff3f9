import { expect, test } from 'vitest';
import { detect, JEST, json, npm, type Files } from './detected.ts';

test.for<[Record<string, string>, string | undefined]>([
  [{ test: 'echo "Error: no test specified" && exit 1' }, undefined],
  [{ test: 'echo use vitest' }, undefined],
  [{ test: 'jest --watch' }, undefined],
  [{ test: 'vitest --watch' }, undefined],
  [{ test: 'jest -u' }, undefined],
  [{ test: 'npm run unit', unit: 'mocha -w' }, undefined],
  [{ test: 'jest', pretest: 'eslint --fix .' }, undefined],
  [{ test: 'concurrently "npm:unit:*"', 'unit:a': 'jest --watchAll' }, undefined],
  [{ test: 'jest --watch', 'test:ci': 'jest' }, 'npm run test:ci'],
  [{ test: 'jest --watchAll=false -w 2' }, 'npm test'],
  [{ test: 'npm run unit -- --run', unit: 'vitest' }, 'npm test'],
  [{ test: 'npm test' }, 'npm test'],
  [{ test: 'vitest' }, 'npm test -- --run'],
  [{ test: 'react-scripts test' }, 'npm test -- --watchAll=false'],
  [{ test: 'vitest && tsc' }, 'CI=true npm test'],
  [{ test: 'ng test && tsc' }, undefined],
])('the scripts %j test with %s', async ([scripts, command]) => {
  expect((await detect(npm({ scripts })))[0]?.test).toBe(command);
});

test.for<[string, Files, object]>([
  [
    'a lint script that rewrites gives way to the bare tool',
    {
      ...npm({ scripts: { lint: 'eslint --fix .' }, devDependencies: { eslint: '9' } }),
      'eslint.config.js': '',
    },
    { lint: 'npx eslint .' },
  ],
  [
    'a tool that is configured but no dependency is not fetched',
    { ...npm({}), 'tsconfig.json': '{}', '.prettierrc': '{}', 'eslint.config.js': '' },
    { typecheck: undefined, lint: undefined, formatFile: undefined },
  ],
  [
    'a tsconfig of references alone would check nothing',
    {
      ...npm({ devDependencies: { typescript: '5' } }),
      'tsconfig.json': json({ files: [], references: [] }),
    },
    { typecheck: undefined },
  ],
  [
    'tools run through the package manager',
    {
      ...npm({ devDependencies: { typescript: '5', prettier: '3' } }),
      'tsconfig.json': '{}',
      'pnpm-lock.yaml': '',
    },
    { typecheck: 'pnpm exec tsc --noEmit', formatFile: 'pnpm exec prettier --write {file}' },
  ],
  [
    'pytest needs a test',
    { 'pyproject.toml': '[tool.pytest.ini_options]\n[tool.ruff]\n[tool.mypy]\nfiles = "a"' },
    { test: undefined, lint: 'ruff check --no-fix .', typecheck: 'mypy' },
  ],
  ['a broken package.json still is a project', { 'package.json': '{' }, { manager: 'npm' }],
  ['so is a broken pyproject.toml', { 'pyproject.toml': '[' }, { manager: 'pip' }],
  [
    "pnpm's workspaces run their own scripts",
    {
      ...npm({}),
      'pnpm-workspace.yaml': 'packages: ["packages/**", "!packages/old/**"]',
      'packages/a/package.json': json(JEST),
      'packages/group/b/package.json': '{}',
      'packages/a/node_modules/c/package.json': '{}',
    },
    { workspaces: ['packages/a', 'packages/group/b'], test: 'pnpm -r run test' },
  ],
  [
    'a root script is as bad as those that it starts',
    {
      ...npm({ workspaces: ['apps/*'], scripts: { lint: 'turbo run lint' } }),
      'apps/a/package.json': json({ scripts: { lint: 'eslint --fix' } }),
    },
    { workspaces: ['apps/a'], lint: undefined },
  ],
  [
    'a cargo workspace lends its edition',
    {
      'Cargo.toml': '[workspace]\nmembers = ["crates/*"]',
      'crates/a/Cargo.toml': '[package]\nedition = "2021"',
    },
    { test: 'cargo test --workspace', formatFile: 'rustfmt --edition 2021 {file}' },
  ],
  [
    'go.work names its modules',
    { 'go.work': 'use (\n ./a // first\n)\nuse ./b', 'a/go.mod': '', 'b/go.mod': '' },
    { test: 'go test ./a/... ./b/...' },
  ],
  [
    "maven's modules have modules",
    {
      'pom.xml': '<module>a</module>',
      'a/pom.xml': '<module>b</module><module>..</module>',
      'a/b/pom.xml': '',
    },
    { workspaces: ['a', 'a/b'] },
  ],
  [
    "gradle's settings govern the builds below",
    { 'settings.gradle': '', 'build.gradle': 'id "com.diffplug.spotless"', 'app/build.gradle': '' },
    { workspaces: ['app'], lint: 'gradle spotlessCheck' },
  ],
])('%s', async ([, files, expected]) => {
  expect(await detect(files)).toMatchObject([expected]);
});
