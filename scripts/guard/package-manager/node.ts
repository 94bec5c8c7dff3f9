// The same request, spelled for another of Node's package managers.
import type { Equivalent } from '../../syntax/invocations/command-line.ts';
import {
  nodeManagerOf,
  type NodeAction,
  type NodeManager,
} from '../../syntax/invocations/node-line.ts';
import { hasScript, isInstalled, usesBerry } from './node-project.ts';
import { readNodeRequest, type NodeRequest } from './node-request.ts';

/** Yarn from version 2 on, `berry`, has other commands than Yarn 1. */
type Dialect = NodeManager | 'berry';
type Spellings = Partial<Record<Dialect, string>>;

/** A manager that is missing from an action's row cannot do it, and so another may. */
const COMMANDS: Record<Exclude<NodeAction, 'other'>, Spellings> = {
  install: { npm: 'install', pnpm: 'install', yarn: 'install', berry: 'install', bun: 'install' },
  ci: {
    npm: 'ci',
    pnpm: 'install --frozen-lockfile',
    yarn: 'install --frozen-lockfile',
    berry: 'install --immutable',
    bun: 'install --frozen-lockfile',
  },
  add: { npm: 'install', pnpm: 'add', yarn: 'add', berry: 'add', bun: 'add' },
  remove: { npm: 'uninstall', pnpm: 'remove', yarn: 'remove', berry: 'remove', bun: 'remove' },
  update: { npm: 'update', pnpm: 'update', yarn: 'upgrade', berry: 'up -R', bun: 'update' },
  run: { npm: 'run', pnpm: 'run', yarn: 'run', berry: 'run', bun: 'run' },
  exec: { npm: 'exec', pnpm: 'exec', yarn: 'run', berry: 'run', bun: 'x' },
  dlx: { npm: 'exec', pnpm: 'dlx', berry: 'dlx', bun: 'x' },
  create: { npm: 'create', pnpm: 'create', yarn: 'create', berry: 'create', bun: 'create' },
};

const FOLDER_OPTION = {
  npm: '--prefix',
  pnpm: '--dir',
  yarn: '--cwd',
  berry: '--cwd',
  bun: '--cwd',
};

/** Undefined when the command may run as it is. */
export function nodeEquivalent(
  words: readonly string[],
  wanted: NodeManager,
  cwd: string,
): Equivalent | undefined {
  const used = nodeManagerOf(words[0] ?? '');
  if (used === undefined || used === wanted) return undefined;
  const request = readNodeRequest(used, words, (program) => isInstalled(cwd, program));
  if (request === undefined || fetchesManager(request, wanted)) return undefined;
  if (request.action === 'other') return { words: undefined, dropped: [] };

  const dialect = wanted === 'yarn' && usesBerry(cwd) ? 'berry' : wanted;
  // The others run a program where they find no script of its name; npm does not.
  const isProgram =
    request.action === 'run' &&
    wanted === 'npm' &&
    !hasScript(cwd, request.names[0]) &&
    request.names.every((name) => isInstalled(cwd, name));
  const command = COMMANDS[isProgram ? 'exec' : request.action][dialect];
  if (command === undefined || (request.isGlobal && dialect === 'berry')) return undefined;
  return { words: spell(request, dialect, command), dropped: request.dropped };
}

function fetchesManager({ action, names, isGlobal }: NodeRequest, wanted: NodeManager): boolean {
  const packages = names.map((name) => name.replace(/^'|@.*/g, ''));
  // A manager that is run this way is judged by what it is then asked to do.
  if (action === 'exec' || action === 'dlx') return packages.some(nodeManagerOf);
  const isOwn = (name: string): boolean => name === wanted || name === 'corepack';
  return (isGlobal || action === 'add') && packages.length > 0 && packages.every(isOwn);
}

function spell(request: NodeRequest, dialect: Dialect, command: string): string[] | undefined {
  const { action, names, args, folder, isGlobal } = request;
  const selection = workspaceWords(request, dialect);
  if (selection === undefined) return undefined;
  const where = [...(folder ? [FOLDER_OPTION[dialect], folder] : []), ...selection];
  const tail = [...optionWords(request, dialect), ...names];

  if (dialect === 'npm') {
    if (command === 'exec') return ['npx', ...where, ...tail, ...args];
    return ['npm', command, ...tail, ...where, ...(args.length > 0 ? ['--', ...args] : [])];
  }
  if (dialect === 'bun')
    return [...(command === 'x' ? ['bunx'] : ['bun', command]), ...where, ...tail, ...args];
  if (dialect === 'pnpm') return ['pnpm', ...where, command, ...tail, ...args];
  if (dialect === 'berry' && request.isProduction)
    return ['yarn workspaces focus --all --production'];
  const everything =
    dialect === 'berry' && action === 'update' && names.length === 0 ? ["'*'"] : [];
  return [
    'yarn',
    ...where,
    ...(isGlobal ? ['global'] : []),
    command,
    ...tail,
    ...everything,
    ...args,
  ];
}

/** Undefined where the manager cannot choose those workspaces in one command. */
function workspaceWords(
  { workspaces, action }: NodeRequest,
  dialect: Dialect,
): string[] | undefined {
  if (workspaces === 'all') {
    if (action === 'install' || action === 'ci') return [];
    const all: Spellings = { npm: '--workspaces', pnpm: '--recursive' };
    const toRun: Spellings = {
      yarn: 'workspaces',
      berry: 'workspaces foreach --all',
      bun: "--filter '*'",
    };
    return (all[dialect] ?? (action === 'run' ? toRun[dialect] : undefined))?.split(' ');
  }
  if (workspaces.length === 0) return [];
  if (dialect === 'npm') return workspaces.flatMap((name) => ['--workspace', name]);
  // npm takes a workspace's folder too, which a filter must mark as one.
  const filters = workspaces.flatMap((name) => ['--filter', name.replace(/^(?=\w[^/]*\/)/, './')]);
  if (dialect === 'pnpm') return filters;
  if (dialect === 'bun') return action === 'run' || action === 'install' ? filters : undefined;
  return workspaces.length === 1 ? ['workspace', ...workspaces] : undefined;
}

function optionWords(request: NodeRequest, dialect: Dialect): string[] {
  const { saveAs, isExact, isGlobal, isProduction, ignoresScripts, providers, action } = request;
  const save = dialect === 'npm' || dialect === 'pnpm' ? '--save-' : '--';
  const production: Spellings = { npm: '--omit=dev', pnpm: '--prod' };
  return [
    isGlobal && dialect !== 'yarn' && '-g',
    action === 'add' && saveAs && (saveAs === 'dev' ? '-D' : save + saveAs),
    isExact && `${save}exact`,
    isProduction && (production[dialect] ?? '--production'),
    ignoresScripts && (dialect === 'berry' ? '--mode=skip-build' : '--ignore-scripts'),
    ...providers.map((name) => action === 'dlx' && `--package=${name}`),
  ].filter((word) => typeof word === 'string');
}
