import { expect, test } from 'vitest';
import type { Case } from '../../../scripts/dev/cases.ts';
import { Disk } from '../../../scripts/workspace/disk.ts';
import { portablePath } from '../../../scripts/workspace/paths.ts';
import { detectStacks } from '../../../scripts/workspace/stack/detect.ts';
import { inProject } from '../../support/cli.ts';

type Files = Case['files'];

function detect(files: Files) {
  return inProject(files, ({ root }) =>
    detectStacks(new Disk(root), root).map((stack) => ({
      ...stack,
      ...stack.commands,
      folder: portablePath(root, stack.folder),
      workspaces: stack.workspaces.map((path) => portablePath(root, path)),
      formatFile: stack.fileCommands.format?.run,
    })),
  );
}

const json = JSON.stringify;
const npm = (manifest: object) => ({ 'package.json': json(manifest) });
const JEST = { scripts: { test: 'jest' } };
const PYTHON_TEST = { 'tests/test_a.py': 'def test_a(): pass' };

test.for<[string, Files, string, string]>([
  ['no lockfile', npm(JEST), 'npm install', 'npm test'],
  ['npm', { ...npm(JEST), 'package-lock.json': '{}' }, 'npm ci', 'npm test'],
  ['yarn 1', { ...npm(JEST), 'yarn.lock': '# v1' }, 'yarn install --frozen-lockfile', 'yarn test'],
  [
    'yarn berry',
    { ...npm(JEST), 'yarn.lock': '#\n__metadata:\n' },
    'yarn install --immutable',
    'yarn test',
  ],
  ['bun', { ...npm(JEST), 'bun.lock': '{}' }, 'bun install --frozen-lockfile', 'bun run test'],
  [
    'the field over a stray lockfile',
    { ...npm({ ...JEST, packageManager: 'pnpm@10.1.0' }), 'package-lock.json': '{}' },
    'pnpm install',
    'pnpm test',
  ],
  [
    'uv, with pytest in an extra',
    {
      'pyproject.toml': '[project.optional-dependencies]\ntest = ["pytest>=8"]',
      'uv.lock': '',
      ...PYTHON_TEST,
    },
    'uv sync --frozen',
    'uv run --extra test pytest',
  ],
  [
    'poetry',
    { 'pyproject.toml': '[tool.poetry.group.dev.dependencies]\npytest = "*"', ...PYTHON_TEST },
    'poetry install',
    'poetry run pytest',
  ],
  [
    'pip',
    { 'requirements.txt': 'flask', 'requirements-dev.txt': 'pytest-cov==5', ...PYTHON_TEST },
    'pip install -r requirements-dev.txt -r requirements.txt',
    'python -m pytest',
  ],
  [
    'unittest',
    { 'setup.py': '', 'tests/test_a.py': 'class A(unittest.TestCase): pass' },
    'pip install -e .',
    'python -m unittest discover -s tests',
  ],
  ['cargo', { 'Cargo.toml': '[package]', 'Cargo.lock': '' }, 'cargo fetch --locked', 'cargo test'],
  ['go', { 'go.mod': 'module a' }, 'go mod download', 'go test ./...'],
  [
    'bundler',
    { Gemfile: 'gem "rspec-rails"', 'Gemfile.lock': '' },
    'BUNDLE_FROZEN=true bundle install',
    'bundle exec rspec',
  ],
  [
    'a Ruby suite in test/ that borrows from RSpec',
    { Gemfile: 'gem "rspec"', Rakefile: '', 'test/a_test.rb': '' },
    'bundle install',
    'bundle exec rake test',
  ],
  [
    'specs beside a test folder',
    { Gemfile: 'gem "rspec"', Rakefile: '', 'test/a.yml': '', 'spec/a_spec.rb': '' },
    'bundle install',
    'bundle exec rspec',
  ],
  ['maven', { 'pom.xml': '<project/>' }, 'mvn -B dependency:go-offline', 'mvn -B test'],
  [
    'a gradle wrapper',
    { 'build.gradle.kts': '', gradlew: { text: '#!/bin/sh', executable: true } },
    './gradlew dependencies',
    './gradlew test',
  ],
  [
    'a wrapper without its bit',
    { 'pom.xml': '', mvnw: '' },
    'sh ./mvnw -B dependency:go-offline',
    'sh ./mvnw -B test',
  ],
])('installs and tests with %s', async ([, files, install, test]) => {
  expect(await detect(files)).toMatchObject([{ install, test }]);
});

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

test('finds stacks side by side and below, but no samples, ignored folders or links', async () => {
  const stacks = await detect({
    'go.mod': '',
    'requirements.txt': '',
    'apps/web/package.json': '{}',
    'examples/a/package.json': '{}',
    '.gitignore': 'scratch/',
    'scratch/Cargo.toml': '',
    '~/other/Gemfile': '',
    linked: { link: '../home/other' },
  });
  expect(stacks.map(({ folder, manager }) => `${folder} ${manager}`)).toEqual([
    '. pip',
    '. go',
    'apps/web npm',
  ]);
});
