// What a call to npm, yarn, pnpm or bun asks for, apart from how that manager spells it.
import {
  optionNames,
  readCommandLine,
  take,
  takeFlag,
  wordSet,
  type CommandLine,
} from './command-line.ts';

export type NodeManager = 'npm' | 'yarn' | 'pnpm' | 'bun';

/** `exec` runs an installed program, `dlx` one that is fetched. `other` has no common spelling. */
export type NodeAction =
  'install' | 'ci' | 'add' | 'remove' | 'update' | 'run' | 'exec' | 'dlx' | 'create' | 'other';

export interface NodeRequest {
  action: NodeAction;
  /** Packages, or the one script or program. */
  names: string[];
  /** For the script or program. */
  args: string[];
  saveAs: 'dev' | 'optional' | 'peer' | undefined;
  isExact: boolean;
  isGlobal: boolean;
  isProduction: boolean;
  ignoresScripts: boolean;
  /** The packages that provide a fetched program. */
  providers: string[];
  workspaces: string[] | 'all';
  folder: string | undefined;
  dropped: string[];
}

const ACTIONS = new Map(
  Object.entries({
    add: 'install i in add a',
    ci: 'ci clean-install',
    remove: 'uninstall remove rm un r unlink',
    update: 'update up upgrade',
    run: 'run run-script',
    exec: 'exec x',
    dlx: 'dlx',
    create: 'create',
    other: 'dedupe prune rebuild link import patch patch-commit shrinkwrap install-test it',
  }).flatMap(([action, verbs]) => [...wordSet(verbs)].map((verb) => [verb, action as NodeAction])),
);

/** Built-in commands that leave the project's dependencies alone. Any other word is a script. */
const HARMLESS = wordSet(`audit bin cache check config env explain get help info init licenses list
  ll login logout ls node npm outdated owner pack plugin pm publish root search self-update set setup
  show store tag version versions view whoami why workspaces`);
const NPM_SCRIPTS = wordSet('test t start stop restart');
/** Bun is also a runtime, a test runner and a bundler. */
const BUN_TOOLS = wordSet('test build repl upgrade exec');
const SOURCE_FILE = /\.[cm]?[jt]sx?$/;

const VALUED = `--prefix --dir -C --cwd --filter -F --workspace --omit --only --include --registry
  --tag --package --loglevel --reporter --cache --call -c`;
const RUNNERS: Record<string, [NodeManager, string] | undefined> = {
  npx: ['npm', 'exec'],
  pnpx: ['pnpm', 'dlx'],
  bunx: ['bun', 'x'],
};

export function nodeManagerOf(program: string): NodeManager | undefined {
  const managers = ['npm', 'yarn', 'pnpm', 'bun'] as const;
  return managers.find((manager) => manager === program) ?? RUNNERS[program]?.[0];
}

/** Undefined for a query, and for anything else that any manager may do. */
export function readNodeRequest(
  manager: NodeManager,
  [program = '', ...words]: readonly string[],
  isInstalled: (program: string) => boolean,
): NodeRequest | undefined {
  const line = readLine(manager, [...(RUNNERS[program]?.slice(1) ?? []), ...words]);
  if (takeFlag(line, '-v', '--version', '-h', '--help', '--dry-run')) return undefined;
  const [verb = manager === 'yarn' ? 'install' : '', ...operands] = line.operands;
  const known =
    ACTIONS.get(verb) ?? (verb === 'audit' && operands[0] === 'fix' ? 'other' : undefined);
  const names = known ? operands : [manager === 'npm' && verb === 't' ? 'test' : verb];
  const [name] = names;
  if (!known && !isScript(manager, verb)) return undefined;
  if (manager === 'bun' && (BUN_TOOLS.has(verb) || (isRun(known) && SOURCE_FILE.test(name ?? ''))))
    return undefined;

  let action = known ?? 'run';
  if (name === undefined && RUNS.has(action)) return undefined;
  if (action === 'add' && name === undefined) action = 'install';
  if (action === 'install' && takeFlag(line, '--frozen-lockfile', '--immutable')) action = 'ci';
  const fetches = manager === 'npm' || manager === 'bun';
  if (action === 'exec' && fetches && !isInstalled(name ?? '')) action = 'dlx';
  return { action, names, ...detailsOf(manager, line) };
}

const RUNS = new Set<NodeAction | undefined>(['run', 'exec', 'dlx', 'create']);

function isRun(action: NodeAction | undefined): boolean {
  return action === undefined || action === 'run';
}

function isScript(manager: NodeManager, verb: string): boolean {
  return manager === 'npm' ? NPM_SCRIPTS.has(verb) : verb !== '' && !HARMLESS.has(verb);
}

function readLine(manager: NodeManager, words: string[]): CommandLine {
  const [first, second = '', ...others] = words;
  if (manager === 'yarn' && first === 'global') return readLine(manager, ['-g', second, ...others]);
  if (manager === 'yarn' && first === 'workspace')
    return readLine(manager, ['--workspace', second, ...others]);

  const isRunner = RUNS.has(ACTIONS.get(first ?? ''));
  const valued = wordSet(`${VALUED} ${manager === 'npm' ? '-w' : ''} ${isRunner ? '-p' : ''}`);
  // npm keeps a script's options for itself, up to a `--`.
  const ownWords =
    manager === 'npm' && first !== 'exec' && words.includes('--')
      ? words.indexOf('--')
      : words.length;
  const line = readCommandLine(words.slice(0, ownWords), valued, ([verb, name]) => {
    if (verb === undefined) return false;
    const action = ACTIONS.get(verb);
    if (manager === 'npm' && isRun(action)) return false;
    return action ? RUNS.has(action) && name !== undefined : isScript(manager, verb);
  });
  const action = ACTIONS.get(line.operands[0] ?? '');
  const extra =
    manager === 'npm' && isRun(action) && line.operands[0] !== 'audit'
      ? line.operands.splice(action ? 2 : 1)
      : [];
  const rest = [...line.rest, ...words.slice(ownWords)];
  return { ...line, rest: [...extra, ...(rest[0] === '--' ? rest.slice(1) : rest)] };
}

function detailsOf(manager: NodeManager, line: CommandLine): Omit<NodeRequest, 'action' | 'names'> {
  const saveOptions = {
    dev: ['-D', '--save-dev', '--dev', ...(manager === 'bun' ? ['-d'] : [])],
    optional: ['-O', '--save-optional', '--optional'],
    peer: ['--save-peer', '--peer', ...(manager === 'yarn' ? ['-P'] : [])],
  };
  const named = take(line, '--workspace', '--filter', '-F', ...(manager === 'npm' ? ['-w'] : []));
  // Defaults elsewhere, or of no effect on the outcome.
  take(line, '-S', '--save', '-y', '--yes', '-s', '--silent', '--quiet');
  return {
    args: line.rest,
    saveAs: (['dev', 'optional', 'peer'] as const).find((kind) =>
      takeFlag(line, ...saveOptions[kind]),
    ),
    isExact: takeFlag(line, '-E', '--save-exact', '--exact'),
    isGlobal: takeFlag(line, '-g', '--global'),
    isProduction:
      takeFlag(line, '--production', '--prod') ||
      take(line, '--omit', '--only').some((kind) => /^(?:dev|prod)/.test(kind)),
    ignoresScripts: takeFlag(line, '--ignore-scripts'),
    providers: take(line, '--package', '-p'),
    workspaces: takeFlag(line, '--workspaces', '-r', '--recursive') ? 'all' : named,
    folder: take(line, '--prefix', '--dir', '-C', '--cwd').at(-1),
    dropped: optionNames(line),
  };
}
