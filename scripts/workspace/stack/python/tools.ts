// The commands of the Python tools that a project depends on or configures.
import { nodeAt, type DataNode } from '../../../syntax/tree.ts';
import type { Folder } from '../folder.ts';
import { forFiles, type Stack } from '../stack.ts';
import { dependenciesOf } from './dependencies.ts';

export type PythonManager = 'uv' | 'poetry' | 'pip';

export const CODE = ['*.py', '*.pyi'];

const TEST_FILE = /^test_.*\.py$|_test\.py$/;
const TEST_DEPTH = 4;

const CONFIG_FILES: Record<string, string[]> = {
  ruff: ['ruff.toml', '.ruff.toml'],
  flake8: ['.flake8'],
  mypy: ['mypy.ini', '.mypy.ini'],
  pyright: ['pyrightconfig.json'],
  pytest: ['pytest.ini', 'conftest.py', 'tests/conftest.py'],
};

/** The call of a tool in the project's environment, or undefined when the project lacks the tool. */
type Call = (tool: string, args?: string) => string | undefined;

export function pythonCommands(
  folder: Folder,
  pyproject: DataNode | undefined,
  manager: PythonManager,
): Pick<Stack, 'commands' | 'fileCommands'> {
  const call = callerFor(folder, pyproject, manager);
  // Ruff heeds its exclusions for a file that it is given only when told to.
  const forRuff = (target: string): string => (target === '.' ? '.' : `--force-exclude ${target}`);
  const lint = (target: string): string | undefined =>
    call('ruff', `check --no-fix ${forRuff(target)}`) ?? call('flake8', target);
  // A project that has both formats with black, and keeps ruff for linting.
  const format = (target: string): string | undefined =>
    call('black', target) ?? call('ruff', `format ${forRuff(target)}`);
  return {
    commands: {
      typecheck:
        call('mypy', mypyTarget(folder, pyproject)) ??
        call('basedpyright') ??
        call('pyright') ??
        call('ty', 'check'),
      lint: lint('.'),
      // Without a test, pytest fails.
      test: hasTests(folder, TEST_DEPTH)
        ? (call('pytest') ?? unittest(folder, manager))
        : undefined,
      build:
        manager !== 'pip' && nodeAt(pyproject, 'build-system') ? `${manager} build` : undefined,
      format: format('.'),
    },
    fileCommands: {
      lint: forFiles(lint('{file}'), CODE),
      format: forFiles(format('{file}'), CODE),
    },
  };
}

function callerFor(folder: Folder, pyproject: DataNode | undefined, manager: PythonManager): Call {
  const dependencies = dependenciesOf(folder, pyproject);
  const sections = folder.text('setup.cfg') + folder.text('tox.ini');
  const isConfigured = (tool: string): boolean =>
    nodeAt(pyproject, 'tool', tool) !== undefined ||
    folder.has(...(CONFIG_FILES[tool] ?? [])) ||
    [`[${tool}]`, `[tool:${tool}]`].some((header) => sections.includes(header));

  return (tool, args) => {
    const dependency = dependencies.find(
      ({ name }) => name === tool || (tool === 'pytest' && name.startsWith('pytest-')),
    );
    if (!dependency && !isConfigured(tool)) return undefined;
    const option = manager === 'uv' ? dependency?.uvOption : undefined;
    // As a module, pytest also finds code that is not installed.
    const program = manager === 'pip' && tool === 'pytest' ? 'python -m pytest' : tool;
    return inEnvironment(manager, [option, program, args].filter(Boolean).join(' '));
  };
}

function inEnvironment(manager: PythonManager, command: string): string {
  return manager === 'pip' ? command : `${manager} run ${command}`;
}

/** A path on the command line would replace the files that the configuration names. */
function mypyTarget(folder: Folder, pyproject: DataNode | undefined): string | undefined {
  const namesFiles =
    ['files', 'packages', 'modules'].some((key) => nodeAt(pyproject, 'tool', 'mypy', key)) ||
    /^(?:files|packages|modules) *=/m.test(folder.text('mypy.ini'));
  if (namesFiles) return undefined;
  return folder.hasFolder('src') ? 'src' : '.';
}

function hasTests(folder: Folder, depth: number): boolean {
  if (folder.filesLike(TEST_FILE).length > 0) return true;
  return depth > 0 && folder.subfolders().some((inner) => hasTests(inner, depth - 1));
}

function unittest(folder: Folder, manager: PythonManager): string | undefined {
  if (folder.has('manage.py')) return inEnvironment(manager, 'python manage.py test');
  const home = ['tests', 'test', '.'].find((name) => {
    const tests = folder.at(name);
    return tests.filesLike(TEST_FILE).some((file) => tests.text(file).includes('TestCase'));
  });
  return home && inEnvironment(manager, `python -m unittest discover -s ${home}`);
}
