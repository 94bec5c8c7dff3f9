import { join } from 'node:path';
import { afterEach, expect, it, vi } from 'vitest';
import { covers } from '../../../scripts/gate/obligations/runs/extent.ts';
import { mayRunTests } from '../../../scripts/gate/obligations/runs/relevance.ts';
import {
  recordedRuns,
  recordTestRuns,
  type CommandResult,
} from '../../../scripts/gate/obligations/runs/test-runs.ts';
import { inProject } from '../../support/cli.ts';

const TESTS = {
  cart: 'test/unit/cart.test.ts',
  flow: 'test/flow.test.ts',
  web: 'web/menu.test.ts',
  pyCart: 'tests/test_cart.py',
  pyTax: 'tests/tax/test_rate.py',
  goTop: 'main_test.go',
  goCart: 'cart/cart_test.go',
  rsInline: 'src/parser.rs',
  rsApi: 'tests/api.rs',
  rb: 'spec/cart_spec.rb',
  java: 'app/src/test/java/CartTest.java',
  kotlin: 'lib/src/test/kotlin/TaxTest.kt',
};
const SCRIPTS = {
  test: 'node run.js',
  'test:unit': 'vitest run test/unit',
  'test:types': 'tsc',
  verify: 'tsc && npm run test:unit',
  loop: 'npm run loop',
};
const FILES = {
  ...Object.fromEntries(Object.values(TESTS).map((name) => [name, ''])),
  [TESTS.flow]: "it('checks out', () => {});",
  [TESTS.goCart]: 'func TestAdd(t *testing.T) {}',
  [TESTS.rsInline]: '#[test]\nfn parses() {}',
  'package.json': JSON.stringify({ scripts: SCRIPTS }),
  'web/package.json': '{ "name": "@acme/web" }',
  'go.mod': 'module example.com/shop',
  'app/build.gradle': '',
  'lib/build.gradle': '',
  'scripts/test.sh': '',
};
const ALL = Object.keys(TESTS).join(' ');

afterEach(() => vi.unstubAllEnvs());

function testsRunBy(command: string, outcome: Partial<CommandResult> = {}) {
  return inProject(FILES, ({ project, home }) => {
    vi.stubEnv('CLAIRE_HOME', home);
    const call = { id: '1', command, cwd: project, failed: false, output: '', ...outcome };
    recordTestRuns('one', project, call);
    const runs = recordedRuns('one');
    return Object.entries(TESTS)
      .filter(([, test]) => runs.some((run) => covers(run, join(project, test))))
      .map(([name]) => name)
      .join(' ');
  });
}

it.each([
  ['npm test', 'cart flow web'],
  ['CI=1 timeout 60 pnpm -r test 2>&1 | tail', 'cart flow web'],
  ['npm test -- test/flow.test.ts', 'flow'],
  ['npm run test:unit', 'cart'],
  ['yarn verify', 'cart'],
  ['yarn jest cart', 'cart'],
  ['cd web && bun run test', 'web'],
  ['pnpm --filter @acme/web test', 'web'],
  ['npm test -w web', 'web'],
  ['yarn workspace @acme/web test', 'web'],
  ['npx vitest run --reporter dot', 'cart flow web'],
  ['npx jest -t "checks out"', 'flow'],
  ['node_modules/.bin/mocha "test/**/*.test.ts"', 'cart flow'],
  ['node --test', 'cart flow web'],
  ['node --import tsx --test test/unit', 'cart'],
  ['node node_modules/jest/bin/jest.js flow', 'flow'],
  ['bun test', 'cart flow web'],
  ['pytest -q --cov src --tb short', 'pyCart pyTax'],
  ['uv run pytest tests/test_cart.py::test_add', 'pyCart'],
  ['poetry run python -m pytest tests/tax', 'pyTax'],
  ['.venv/bin/pytest -k rate', 'pyTax'],
  ['pytest -k "not slow"', 'pyCart pyTax'],
  ['python3 -m unittest tests.test_cart.CartTest', 'pyCart'],
  ['python -m unittest discover -s tests', 'pyCart pyTax'],
  ['pytest --plugin-option value', 'pyCart pyTax'],
  ['docker compose exec web pytest tests/tax', 'pyTax'],
  ['coverage run -m pytest', 'pyCart pyTax'],
  ['python manage.py test', 'pyCart pyTax'],
  ['python tests/test_cart.py', 'pyCart'],
  ['go test -race -count=1 -v ./...', 'goTop goCart'],
  ['go test -short -cover ./...', 'goTop goCart'],
  ['go test', 'goTop'],
  ['go test example.com/shop/cart', 'goCart'],
  ['go test ./... -run=^TestAdd$', 'goCart'],
  ['cargo test -- --nocapture', 'rsInline rsApi'],
  ['cargo nextest run parser::', 'rsInline'],
  ['cargo test --test api', 'rsApi'],
  ['bundle exec rspec spec/cart_spec.rb:12', 'rb'],
  ['bin/rails test', 'rb'],
  ['bundle exec rake', 'rb'],
  ['./mvnw clean verify', 'java kotlin'],
  ['mvn -q test -Dtest=CartTest', 'java'],
  ['./gradlew :lib:test', 'kotlin'],
  ["./gradlew test --tests '*.CartTest'", 'java'],
  ['make test', ALL],
  ['./scripts/test.sh', ALL],
])('%s runs: %s', async (command, tests) => {
  expect(mayRunTests(command)).toBe(true);
  expect(await testsRunBy(command)).toBe(tests);
});

it.each([
  'echo pytest',
  'git commit -m "npm test passes"',
  'cat tests/test_cart.py',
  'test -f a',
  'pip install pytest',
  'npm install jest',
  'npm run test:types',
  'npm run loop',
  'pytest --version',
  'pytest --collect-only',
  'pytest tests/test_missing.py',
  'python -m py_compile tests/test_cart.py',
  'cargo test --no-run',
  'go vet ./...',
  'go build ./test',
  'mvn package -DskipTests',
  './gradlew build -x test',
  'make lint',
  'ssh build-host pytest',
  'rake db:test:prepare',
  'cd ../elsewhere && npm test',
])('%s runs none', async (command) => {
  expect(await testsRunBy(command)).toBe('');
});

it.each([
  ['rspec', true, 'Exit code 1', 'rb'],
  ['cd . && bundle exec rspec', true, 'Exit code 1', 'rb'],
  ['rspec', true, 'Exit code 127', ''],
  ['rspec | tail', false, 'bash: rspec: command not found', ''],
  ['rubocop && rspec', true, 'Exit code 1\n3 offenses', ''],
  ['rubocop && rspec', true, 'Exit code 1\n4 examples, 1 failure', 'rb'],
])('%s, failed: %s, with %j', async (command, failed, output, tests) => {
  expect(await testsRunBy(command, { failed, output })).toBe(tests);
});
