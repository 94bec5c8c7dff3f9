// The programs that run the rest of their arguments as a command.
import { pathOf, type Argument, type Invocation } from './invocation.ts';
import { readOptions } from './options.ts';
import { joinedScript, type Start } from './start.ts';

/** Options are listed as in `OptionSyntax`. */
interface Wrapper {
  valued?: string;
  /** Options whose value is the folder to run in. */
  chdir?: string;
  /** Options whose value is a script. */
  script?: string;
  /** Options with which nothing is run. */
  inert?: string;
  /** The sub-command that runs a command. */
  verb?: RegExp;
  /** How many operands of its own come before the command: by default, only the verb. */
  skip?: number;
  /** Where there is a `--`, all before it is the wrapper's own. */
  usesDashes?: boolean;
  inSameShell?: boolean;
}

const NPX: Wrapper = { valued: '-p --package -w --workspace', script: '-c --call' };
const TIMEOUT: Wrapper = { valued: '-s -k --signal --kill-after', skip: 1 };

const WRAPPERS: Record<string, Wrapper> = {
  builtin: { inSameShell: true },
  bundle: { verb: /^exec$/ },
  bunx: NPX,
  busybox: {},
  caffeinate: { valued: '-t -w' },
  chronic: {},
  command: { inert: '-v -V', inSameShell: true },
  conda: { valued: '-n -p --name --prefix', chdir: '--cwd', verb: /^run$/ },
  corepack: { verb: /^(?:np[mx]|pnp[mx]|yarn)$/, skip: 0 },
  'cross-env': {},
  direnv: { verb: /^exec$/, skip: 2 },
  doas: { valued: '-u' },
  doppler: { script: '--command', verb: /^run$/, usesDashes: true },
  dotenv: { valued: '-e -f -v', usesDashes: true },
  dotenvx: { verb: /^run$/, usesDashes: true },
  env: { valued: '-u --unset', chdir: '-C --chdir', script: '-S --split-string' },
  exec: { valued: '-a' },
  flock: { valued: '-w -E --timeout', script: '-c --command', skip: 1 },
  gtimeout: TIMEOUT,
  ionice: { valued: '-c -n --class --classdata' },
  mise: { verb: /^(?:exec|x)$/, usesDashes: true },
  nice: { valued: '-n --adjustment' },
  nohup: {},
  npm: { ...NPX, verb: /^(?:exec|x)$/ },
  npx: NPX,
  op: { verb: /^run$/, usesDashes: true },
  pipenv: { verb: /^run$/ },
  pnpm: { valued: '-F --filter --package', chdir: '-C --dir', verb: /^(?:exec|dlx)$/ },
  poetry: { chdir: '-C --directory', verb: /^run$/ },
  runuser: { valued: '-u -g --user --group', script: '-c --command' },
  setsid: {},
  stdbuf: { valued: '-i -o -e' },
  sudo: {
    valued: '-u -g -h -p -r -t -C -T -U --user --group --host --prompt',
    chdir: '-D --chdir',
    inert: '-l -e -v --list --edit',
  },
  time: { valued: '-f -o --format --output' },
  timeout: TIMEOUT,
  uv: {
    valued: '-p --python --with --with-requirements --project --package --group --extra --env-file',
    chdir: '--directory',
    verb: /^run$/,
  },
  yarn: { chdir: '--cwd', verb: /^(?:exec|dlx)$/ },
};

type Call = Pick<Invocation, 'program' | 'args' | 'cwd' | 'stdin'>;

export function wrappedStart({ program, args, cwd, stdin }: Call): Start | undefined {
  const wrapper = Object.hasOwn(WRAPPERS, program) ? WRAPPERS[program] : undefined;
  if (!wrapper) return undefined;
  const { valued = '', chdir = '', script = '', inert = '', verb, skip, inSameShell } = wrapper;
  const syntax = { valued: `${valued} ${chdir} ${script}`, stopAtOperand: true };

  // Its options may stand on either side of a verb or of an operand of its own.
  const before = readOptions(args, syntax);
  if (verb && !verb.test(before.operands[0]?.text ?? '')) return undefined;
  const after = readOptions(before.operands.slice(skip ?? (verb ? 1 : 0)), syntax);
  const valueOf = (names: string): Argument | undefined =>
    [before, after].flatMap(({ values }) => values(...names.split(' '))).at(-1);
  if (before.has('--help', '--version', ...inert.split(' '))) return undefined;

  const [folder, code] = [valueOf(chdir), valueOf(script)];
  const start = { inSameShell, ...(folder && { cwd: pathOf(folder.text, cwd) }) };
  if (code) return { ...start, script: joinedScript([code, ...after.operands]) };
  const opensShell = program === 'sudo' && after.operands.length === 0 && before.has('-s', '-i');
  if (opensShell) return { script: stdin, usesUpStdin: true };
  const words = (wrapper.usesDashes && readOptions(args).afterDashes) || after.operands;
  return { ...start, ...withAssignments(words) };
}

function withAssignments(operands: Argument[]): Start {
  const count = operands.findIndex(({ text }) => !/^(?:\w+=|-$)/.test(text));
  if (count < 0) return {};
  const pairs = operands.slice(0, count).map(({ text }): [string, string] => {
    const [name = '', ...value] = text.split('=');
    return [name, value.join('=')];
  });
  return { env: Object.fromEntries(pairs), words: operands.slice(count) };
}
