// How pip, uv and Poetry read their command lines.
import {
  readCommandLine,
  takeFlag,
  type CommandLine,
} from '../../syntax/invocations/command-line.ts';
import { wordSet } from '../../syntax/word-set.ts';

export type PythonManager = 'pip' | 'uv' | 'poetry';
export type PythonAction = 'add' | 'remove' | 'sync' | 'update' | 'lock' | 'run';

const ACTIONS: Record<PythonManager, Record<string, PythonAction | undefined>> = {
  pip: { install: 'add', uninstall: 'remove' },
  uv: { add: 'add', remove: 'remove', sync: 'sync', lock: 'lock', run: 'run' },
  poetry: {
    add: 'add',
    remove: 'remove',
    install: 'sync',
    sync: 'sync',
    update: 'update',
    lock: 'lock',
    run: 'run',
  },
};

const VALUED = wordSet(`-r --requirement --requirements -c --constraint -e -i --index-url --index
  --extra-index-url -f --find-links -t --target --prefix --group -G --extra --extras -E --with --without
  --only --python -p --source --directory -C --project --package --upgrade-package --no-binary --only-binary`);

interface Call {
  manager: PythonManager;
  /** `uv pip` is uv, with pip's commands. */
  dialect: PythonManager;
  args: readonly string[];
}

interface PythonLine extends Call {
  action: PythonAction;
  /** Without its verb. */
  line: CommandLine;
}

/** Undefined for a query, and for any other program. */
export function readPythonLine(words: readonly string[]): PythonLine | undefined {
  const call = callIn(words);
  if (call === undefined) return undefined;
  const line = readCommandLine(call.args, VALUED, ([verb, name]) => verb === 'run' && !!name);
  const action = ACTIONS[call.dialect][line.operands.shift() ?? ''];
  if (!action || takeFlag(line, '-h', '--help', '--dry-run', '--check')) return undefined;
  return { ...call, action, line };
}

function callIn([program = '', ...args]: readonly string[]): Call | undefined {
  if (/^(?:python[\d.]*|py)$/.test(program)) {
    const module = args.findIndex((word) => word === '-m' || !word.startsWith('-'));
    return args[module] === '-m' ? callIn(args.slice(module + 1)) : undefined;
  }
  if (/^pip[\d.]*$/.test(program)) return { manager: 'pip', dialect: 'pip', args };
  if (program === 'uv' && args[0] === 'pip')
    return { manager: 'uv', dialect: 'pip', args: args.slice(1) };
  return program === 'uv' || program === 'poetry'
    ? { manager: program, dialect: program, args }
    : undefined;
}
