// A call to pip, uv or Poetry, spelled for another of the three.
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { upFrom } from '../../workspace/paths.ts';
import {
  optionNames,
  take,
  takeFlag,
  type CommandLine,
  type Equivalent,
} from '../../syntax/invocations/command-line.ts';
import { readPythonLine, type PythonAction, type PythonManager } from './python-line.ts';

const LOCAL_PROJECT = /^'?\.\/?(?:\[(.+)\])?'?$/;

/** Undefined when the command may run as it is. */
export function pythonEquivalent(
  words: readonly string[],
  wanted: PythonManager,
  cwd: string,
): Equivalent | undefined {
  const call = readPythonLine(words);
  if (call === undefined || call.manager === wanted) return undefined;
  const { action, line } = call;
  if (action === 'add' && installsOnly(line, [wanted, 'pipx'])) return undefined;

  if (call.dialect === 'pip') {
    const isProject = upFrom(cwd).some((folder) => existsSync(join(folder, 'pyproject.toml')));
    if (wanted === 'pip') return { words: ['pip', ...call.args], dropped: [] };
    return fromPip(action, line, call.args, wanted, isProject);
  }
  const spelled = wanted === 'pip' ? forPip(action, line) : forProject(action, line, wanted);
  return { words: spelled, dropped: optionNames(line) };
}

function installsOnly({ operands, options }: CommandLine, tools: string[]): boolean {
  const names = operands.map((requirement) => /[\w.-]+/.exec(requirement)?.[0] ?? '');
  return (
    names.some((name) => tools.includes(name)) &&
    names.every((name) => name === 'pip' || tools.includes(name)) &&
    options.every(([, value]) => value === undefined)
  );
}

function fromPip(
  action: PythonAction,
  line: CommandLine,
  args: readonly string[],
  wanted: 'uv' | 'poetry',
  isProject: boolean,
): Equivalent {
  take(line, '-y', '--yes', '-q', '--quiet', '--user', '--no-cache-dir', '--break-system-packages');
  const isUpgrade = takeFlag(line, '-U', '--upgrade');
  const names = [...line.operands, ...take(line, '-e', '--editable').filter(Boolean)];
  const own = names.length === 1 ? LOCAL_PROJECT.exec(names.join('')) : null;
  const isPlain = line.options.length === 0 && names.length === line.operands.length && !own;

  if (wanted === 'uv') {
    const kept = args.filter((word) => !['-y', '--yes', '--user'].includes(word));
    const words =
      isPlain && isProject && !isUpgrade ? ['uv', action, ...names] : ['uv', 'pip', ...kept];
    return { words, dropped: [] };
  }
  if (own) {
    const extras = own[1]?.split(',').flatMap((extra) => ['--extras', extra]) ?? [];
    return { words: ['poetry', 'install', ...extras], dropped: optionNames(line) };
  }
  // Poetry reads no requirements file, so its own environment's pip has to.
  const words = isPlain
    ? ['poetry', isUpgrade ? 'update' : action, ...names]
    : ['poetry', 'run', 'pip', ...args];
  return { words, dropped: [] };
}

function forPip(action: PythonAction, line: CommandLine): string[] | undefined {
  const { operands, rest } = line;
  take(line, '-D', '--dev', '--group', '-G');
  const files = take(line, '-r', '--requirements').flatMap((file) => ['-r', file]);
  if (action === 'run')
    return [...(operands[0]?.endsWith('.py') ? ['python'] : []), ...operands, ...rest];
  if (action === 'add') return ['pip', 'install', ...files, ...operands];
  if (action === 'remove') return ['pip', 'uninstall', '-y', ...operands];
  if (action === 'sync') return ['pip', 'install', '-e', '.'];
  return action === 'update' && operands.length > 0
    ? ['pip', 'install', '--upgrade', ...operands]
    : undefined;
}

function forProject(action: PythonAction, line: CommandLine, wanted: 'uv' | 'poetry'): string[] {
  const { operands, rest } = line;
  const isUv = wanted === 'uv';
  if (action === 'run') {
    const needsPython = !isUv && operands[0]?.endsWith('.py');
    return [wanted, 'run', ...(needsPython ? ['python'] : []), ...operands, ...rest];
  }
  if (action === 'update') {
    const upgrades = operands.flatMap((name) => ['--upgrade-package', name]);
    return ['uv', 'sync', ...(upgrades.length > 0 ? upgrades : ['--upgrade'])];
  }
  if (!isUv && (action === 'lock' || action === 'sync')) {
    const upgrades = take(line, '--upgrade-package');
    if (takeFlag(line, '-U', '--upgrade') || upgrades.length > 0)
      return ['poetry', 'update', ...(action === 'lock' ? ['--lock'] : []), ...upgrades];
  }
  if (action === 'lock') return [wanted, 'lock'];
  const groups = [
    ...take(line, '-D', '--dev').map(() => 'dev'),
    ...take(line, '--group', '-G', '--with'),
  ];
  if (action !== 'sync')
    return [wanted, action, ...groups.flatMap((group) => ['--group', group]), ...operands];
  return [
    ...(isUv ? ['uv', 'sync'] : ['poetry', 'install']),
    ...groups.flatMap((group) => [isUv ? '--group' : '--with', group]),
    ...take(line, '--extra', '--extras', '-E').flatMap((extra) => [
      isUv ? '--extra' : '--extras',
      extra,
    ]),
    ...take(line, '--all-extras').map(() => '--all-extras'),
  ];
}
