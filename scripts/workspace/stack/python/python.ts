import { nodeAt, type DataNode } from '../../../syntax/tree.ts';
import type { Folder } from '../folder.ts';
import type { Stack } from '../stack.ts';
import { globsOf, workspacesOf } from '../workspaces.ts';
import { requirementFiles } from './dependencies.ts';
import { CODE, pythonCommands, type PythonManager } from './tools.ts';

const PYPROJECT = 'pyproject.toml';
const LOCKING_MANAGERS = ['uv', 'poetry'] as const;

export function pythonStack(folder: Folder): Stack | undefined {
  const manifest = folder.first(
    PYPROJECT,
    'setup.py',
    'requirements.txt',
    ...requirementFiles(folder),
  );
  if (!manifest) return undefined;
  const pyproject = folder.toml(PYPROJECT);
  const manager = managerOf(folder, pyproject);
  const lockfile = folder.first(`${manager}.lock`);
  const workspace = nodeAt(pyproject, 'tool', 'uv', 'workspace');
  const globs = globsOf(nodeAt(workspace, 'members'), nodeAt(workspace, 'exclude'));
  return {
    language: 'python',
    manager,
    folder: folder.path,
    manifest,
    lockfile,
    workspaces: workspacesOf(folder, globs, PYPROJECT).map(({ path }) => path),
    sources: [...CODE, manifest],
    install: installCommand(folder, manager, lockfile),
    ...pythonCommands(folder, pyproject, manager),
  };
}

function managerOf(folder: Folder, pyproject: DataNode | undefined): PythonManager {
  return (
    LOCKING_MANAGERS.find((name) => folder.has(`${name}.lock`)) ??
    LOCKING_MANAGERS.find((name) => nodeAt(pyproject, 'tool', name)) ??
    'pip'
  );
}

function installCommand(folder: Folder, manager: PythonManager, lockfile?: string): string {
  if (manager === 'uv') return lockfile ? 'uv sync --frozen' : 'uv sync';
  if (manager === 'poetry') return 'poetry install';
  // Other lists are mostly alternatives, such as one for each platform.
  const lists = requirementFiles(folder).filter((name) =>
    /^requirements\.|base|dev|test/.test(name),
  );
  return `pip install ${lists.map((name) => `-r ${name}`).join(' ') || '-e .'}`;
}
