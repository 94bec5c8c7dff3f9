// The programs that run tests, and how each is told which. Options are listed as in `OptionSyntax`.
import type { Ecosystem } from '../../../workspace/roles/ecosystem.ts';

export interface Runner {
  ecosystem: Ecosystem | undefined;
  /** An operand without which no test runs. Those before it are dropped. */
  verb?: RegExp;
  /** With no operand at all, it runs the tests too. */
  testsByDefault?: true;
  /** Arguments with which no test runs. */
  inert?: RegExp;
  /** What the operands are, after the verb. By default, targets. */
  operands?: 'names' | 'packages' | 'ignored';
  /** Further sub-commands, which are no targets. */
  modes?: RegExp;
  /** It starts from the nearest manifest, not from the working folder. */
  findsPackage?: true;
  chdir?: string;
  packages?: string;
  targets?: string;
  names?: string;
  /** Other options whose value might be taken for an operand. */
  valued?: string;
}

/** `test`, `test:unit`, `unit-tests`, `e2e`; not `test:lint`, `pretest` or `build:test`. */
export const TEST_TASK =
  /^(?!(.*[:._-])?(lint|types?|typecheck|build|format|clean|setup|prepare|install|db)([:._-]|$))(.*[:._-])?(tests?|specs?|e2e|coverage)([:._-]|$)/;

const JEST: Runner = {
  ecosystem: 'node',
  findsPackage: true,
  inert: /^(list|init|bench|--listTests|--showConfig|--clearCache|--init)$/,
  modes: /^(run|watch|related)$/,
  chdir: '--root --rootDir',
  targets: '--dir --testPathPattern --testPathPatterns --spec',
  names: '-t --testNamePattern -g --grep --test-name-pattern',
  valued:
    '-c --config -r --require --import --loader -R --reporter --reporters --test-reporter --project --exclude --env --environment --pool --maxWorkers -w --workers --timeout --testTimeout --shard --outputFile --browser',
};
const PYTEST: Runner = {
  ecosystem: 'python',
  inert: /^--(co|collect-only|fixtures|markers)$/,
  names: '-k',
  valued:
    '-m -c -p -n -o -W -r --tb --cov --cov-report --cov-config --ignore --deselect --rootdir --maxfail --timeout --durations --junitxml --color --settings',
};
const MAVEN: Runner = {
  ecosystem: 'jvm',
  verb: /^((surefire:)?test|integration-test|verify|package|install)$/,
  inert: /^-D(skipTests|maven\.test\.skip)(=true)?$/,
  operands: 'ignored',
  packages: '-pl --projects',
  valued: '-D -P -f -s -T',
};
const GRADLE: Runner = {
  ecosystem: 'jvm',
  verb: /(^|:)(test(\w*Test)?|(?!compile|assemble)[a-z]\w*Test|check|build)$/,
  inert: /^(-m|--dry-run)$/,
  operands: 'ignored',
  chdir: '-p --project-dir',
  names: '--tests',
  valued: '-x --exclude-task',
};
const RAILS: Runner = {
  ecosystem: 'ruby',
  verb: TEST_TASK,
  findsPackage: true,
  names: '-n --name',
};
const TASKS: Runner = {
  ecosystem: undefined,
  verb: new RegExp(`^check$|${TEST_TASK.source}`),
  inert: /^(-n|--dry-run|--list)$/,
  operands: 'ignored',
  chdir: '-C --directory',
};
const WORKSPACE_TASKS: Runner = {
  ecosystem: 'node',
  verb: TEST_TASK,
  operands: 'ignored',
  packages: '-F --filter --scope -p --projects',
};
const ENVIRONMENTS: Runner = {
  ecosystem: 'python',
  inert: /^(-l|--list|.*\b(lint|docs|mypy|typing|format)\b.*)$/,
  operands: 'ignored',
};
const BY_VERB: Runner = { ecosystem: 'other', verb: /^test$/, operands: 'ignored' };

export const RUNNERS = new Map<string, Runner>([
  ...named('jest vitest mocha ava tap jasmine', JEST),
  ...named('playwright bun deno react-scripts ng', { ...JEST, verb: /^test$/ }),
  ...named('cypress', { ...JEST, verb: /^run$/ }),
  ...named('turbo lerna', WORKSPACE_TASKS),
  ...named('nx', { ...WORKSPACE_TASKS, operands: 'packages' }),
  ...named('pytest py.test', PYTEST),
  ...named('unittest nose2', { ...PYTEST, modes: /^discover$/, targets: '-s', valued: '-p -t' }),
  ...named('manage.py django-admin hatch', { ...PYTEST, verb: /^test$/ }),
  ...named('tox nox', ENVIRONMENTS),
  ...named('go', {
    ecosystem: 'go',
    verb: /^test$/,
    inert: /^-(c|list)$/,
    chdir: '-C',
    names: '-run',
    valued: '-count -timeout -tags -coverprofile -coverpkg -covermode -p -parallel -bench -skip',
  }),
  ...named('cargo', {
    ecosystem: 'rust',
    verb: /^(t|test|nextest|llvm-cov|tarpaulin)$/,
    inert: /^(--no-run|--list|list|--doc)$/,
    modes: /^run$/,
    operands: 'names',
    findsPackage: true,
    packages: '-p --package --manifest-path',
    targets: '--test',
    valued: '-F --features --target --profile --bin --exclude -j --test-threads --skip',
  }),
  ...named('rspec', {
    ecosystem: 'ruby',
    inert: /^--(dry-run|init)$/,
    names: '-e --example',
    valued: '-f --format -r --require -I -t --tag -o --out --seed --order',
  }),
  ...named('rails', RAILS),
  ...named('rake', { ...RAILS, testsByDefault: true, inert: /^(-T|--tasks)$/ }),
  ...named('mvn mvnw', MAVEN),
  ...named('gradle gradlew gradlew.bat', GRADLE),
  ...named('make just task mise pdm poe', TASKS),
  ...named('dotnet swift mix dart flutter zig', BY_VERB),
  ...named('ctest phpunit pest', { ecosystem: 'other', operands: 'ignored' }),
]);

function named(programs: string, runner: Runner): [string, Runner][] {
  return programs.split(' ').map((program) => [program, runner]);
}
