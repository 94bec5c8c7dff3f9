import { expect, test } from 'vitest';
import { detect, JEST, npm, type Files } from './detected.ts';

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
