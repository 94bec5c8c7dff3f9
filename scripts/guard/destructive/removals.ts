// What a program deletes, however it comes by the names.
import { findCallOf } from '../../syntax/invocations/find-call.ts';
import { gitCallOf } from '../../syntax/invocations/git-call.ts';
import {
  literal,
  UNKNOWN,
  type Argument,
  type Invocation,
} from '../../syntax/invocations/invocation.ts';
import { readOptions } from '../../syntax/invocations/options.ts';
import { selectionOf } from './find-selection.ts';

export interface Removal {
  target: Argument;
  cwd: string | undefined;
  recursive: boolean;
}

const EVERYTHING_HERE: Argument = { ...literal('*'), glob: '*' };

export function removalsOf(invocation: Invocation): Removal[] {
  const { program, args, cwd, supplier } = invocation;
  if (program === 'find' || program === 'gfind')
    return args.some(isDelete) ? foundBy(invocation) : [];
  if (program !== 'rm' && program !== 'grm' && program !== 'rimraf') return [];

  const { operands, has } = readOptions(args, { long: '--recursive --help --version' });
  if (has('--help', '--version')) return [];
  const recursive = program === 'rimraf' || has('-r', '-R', '--recursive');
  return operands.flatMap((target) => {
    const source = target.text === UNKNOWN ? (target.from ?? supplier?.source) : undefined;
    return source ? listedBy(source, recursive) : [{ target, cwd, recursive }];
  });
}

function listedBy(source: Invocation, recursive: boolean): Removal[] {
  const { program, args, cwd } = source;
  if (program === 'ls') {
    const { operands } = readOptions(args);
    const targets = operands.length > 0 ? operands : [EVERYTHING_HERE];
    return targets.map((target) => ({ target, cwd, recursive }));
  }
  const git = gitCallOf(source);
  const listsAll = git?.subcommand === 'ls-files' && git.args.every(({ text }) => text === '-z');
  return listsAll ? [{ target: EVERYTHING_HERE, cwd: git.cwd, recursive }] : foundBy(source);
}

function foundBy(invocation: Invocation): Removal[] {
  const call = findCallOf(invocation);
  if (!call) return [];
  // A command that runs first is a test, of which nothing is known.
  const isTested = call.commands.length > (call.expression.some(isDelete) ? 0 : 1);
  const selection = isTested ? 'some' : selectionOf(call.expression);
  const targets = { everything: call.roots, repositories: [literal('.git')], some: [] }[selection];
  return targets.map((target) => ({ target, cwd: invocation.cwd, recursive: true }));
}

function isDelete({ text }: Argument): boolean {
  return text === '-delete';
}
