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
const WHOLE_LISTING = /^(?:\$\(|`)ls(?: -[1aA]+)*[)`]$/;

export function removalsOf(invocation: Invocation): Removal[] {
  const { program, args, cwd, supplier } = invocation;
  if (program === 'find' || program === 'gfind')
    return args.some(({ text }) => text === '-delete') ? foundBy(invocation) : [];
  if (program !== 'rm' && program !== 'grm' && program !== 'rimraf') return [];

  const { operands, has } = readOptions(args, { long: '--recursive --help --version' });
  if (has('--help', '--version')) return [];
  const recursive = program === 'rimraf' || has('-r', '-R', '--recursive');
  return operands.flatMap((target) => {
    if (WHOLE_LISTING.test(target.written)) return [{ target: EVERYTHING_HERE, cwd, recursive }];
    if (target.text === UNKNOWN && supplier?.source) return listedBy(supplier.source, recursive);
    return [{ target, cwd, recursive }];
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
  const selection = selectionOf(call.expression);
  const targets = { everything: call.roots, repositories: [literal('.git')], some: [] }[selection];
  return targets.map((target) => ({ target, cwd: invocation.cwd, recursive: true }));
}
