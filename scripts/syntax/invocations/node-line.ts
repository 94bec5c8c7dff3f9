// How npm, yarn, pnpm and bun read their command lines.
import { wordSet } from '../word-set.ts';
import { readCommandLine, type CommandLine } from './command-line.ts';

export type NodeManager = 'npm' | 'yarn' | 'pnpm' | 'bun';

/** `exec` runs an installed program, `dlx` one that is fetched. `other` has no common spelling. */
export type NodeAction =
  'install' | 'ci' | 'add' | 'remove' | 'update' | 'run' | 'exec' | 'dlx' | 'create' | 'other';

/** Its operands are the packages, or the one script or program. */
export interface NodeLine extends CommandLine {
  action: NodeAction;
}

const VERBS: [NodeAction, Set<string>][] = [
  ['add', wordSet('install i in add a')],
  ['ci', wordSet('ci clean-install')],
  ['remove', wordSet('uninstall remove rm un r unlink')],
  ['update', wordSet('update up upgrade')],
  ['run', wordSet('run run-script')],
  ['exec', wordSet('exec x')],
  ['dlx', wordSet('dlx')],
  ['create', wordSet('create')],
  [
    'other',
    wordSet('dedupe prune rebuild link import patch patch-commit shrinkwrap install-test it'),
  ],
];

/** Built-in commands that leave the project's dependencies alone. Any other word is a script. */
const HARMLESS = wordSet(`audit bin cache config env explain get help info init licenses list ll
  login logout ls node npm outdated owner pack plugin pm publish root search self-update set setup
  show store tag version versions view whoami why workspaces`);
const NPM_SCRIPTS = wordSet('test t start stop restart');
/** Bun is also a runtime, a test runner and a bundler. */
const BUN_TOOLS = wordSet('test build repl upgrade exec');
const SOURCE_FILE = /\.[cm]?[jt]sx?$/;

const VALUED = `--prefix --dir -C --cwd --filter -F --workspace --omit --only --include --registry
  --tag --package --loglevel --reporter --cache --call -c`;

const RUNNERS = new Map<string, [manager: NodeManager, verb: string]>([
  ['npx', ['npm', 'exec']],
  ['pnpx', ['pnpm', 'dlx']],
  ['bunx', ['bun', 'x']],
]);

export function nodeManagerOf(program: string): NodeManager | undefined {
  const managers = ['npm', 'yarn', 'pnpm', 'bun'] as const;
  return managers.find((manager) => manager === program) ?? RUNNERS.get(program)?.[0];
}

/** Undefined for a query, and for anything else that any manager may do. */
export function readNodeLine(manager: NodeManager, words: readonly string[]): NodeLine | undefined {
  const line = splitLine(manager, inPlainForm(words));
  const [verb = manager === 'yarn' ? 'install' : '', ...operands] = line.operands;
  if (manager === 'bun' && (BUN_TOOLS.has(verb) || runsSourceFile(line.operands))) return undefined;
  if (verb === 'audit' && operands[0] === 'fix') return { ...line, action: 'other' };

  const action = actionOf(verb);
  if (action === undefined && !isScript(manager, verb)) return undefined;
  const script = manager === 'npm' && verb === 't' ? 'test' : verb;
  const names = action ? operands : [script, ...operands];
  if (action && !startsSomething(action)) return { ...line, action, operands: names };
  if (names.length === 0) return undefined;
  const rest = [...names.splice(1), ...line.rest];
  return { ...line, action: action ?? 'run', operands: names, rest };
}

/** The arguments, with a runner's name and yarn's prefixes turned into a verb and options. */
function inPlainForm([program = '', ...args]: readonly string[]): string[] {
  const verb = RUNNERS.get(program)?.[1];
  if (verb) return [verb, ...args];
  const [first, ...others] = args;
  const isPrefix = program === 'yarn' && (first === 'global' || first === 'workspace');
  return isPrefix ? [`--${first}`, ...others] : args;
}

function splitLine(manager: NodeManager, args: string[]): CommandLine {
  const isRunner = startsSomething(actionOf(args[0] ?? ''));
  const valued = wordSet(`${VALUED} ${manager === 'npm' ? '-w' : ''} ${isRunner ? '-p' : ''}`);
  return readCommandLine(args, valued, ([verb, name]) => {
    if (verb === undefined) return false;
    const action = actionOf(verb);
    // npm keeps the options after a script's name for itself, up to a `--`.
    if (manager === 'npm' && (action ?? 'run') === 'run') return false;
    return action ? startsSomething(action) && name !== undefined : isScript(manager, verb);
  });
}

function actionOf(verb: string): NodeAction | undefined {
  return VERBS.find(([, verbs]) => verbs.has(verb))?.[0];
}

function startsSomething(action: NodeAction | undefined): boolean {
  return action === 'run' || action === 'exec' || action === 'dlx' || action === 'create';
}

function isScript(manager: NodeManager, verb: string): boolean {
  return manager === 'npm' ? NPM_SCRIPTS.has(verb) : verb !== '' && !HARMLESS.has(verb);
}

function runsSourceFile([verb = '', name = '']: string[]): boolean {
  return SOURCE_FILE.test(verb === 'run' ? name : verb);
}
