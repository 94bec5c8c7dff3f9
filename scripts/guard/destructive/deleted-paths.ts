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
import { rsyncCallOf } from '../../syntax/invocations/rsync-call.ts';
import { selectionOf } from './find-selection.ts';

export interface Deletion {
  target: Argument;
  cwd: string | undefined;
  isRecursive: boolean;
}

const EVERYTHING_HERE: Argument = { ...literal('*'), glob: '*' };
/** With no other options, `git ls-files` lists every tracked file or every untracked one. */
const LISTS_BROADLY = /^(?:-[zo]+|--others|--exclude-standard)$/;

export function deletionsOf(invocation: Invocation): Deletion[] {
  const { program, args, cwd, supplier } = invocation;
  if (program === 'find' || program === 'gfind')
    return args.some(isDelete) ? foundBy(invocation, false) : [];
  if (program === 'rsync')
    return (rsyncCallOf(args)?.mirrored ?? []).map((target) => ({
      target,
      cwd,
      isRecursive: true,
    }));
  if (program !== 'rm' && program !== 'grm' && program !== 'rimraf') return [];

  const { operands, has } = readOptions(args, { long: '--recursive --help --version' });
  if (has('--help', '--version')) return [];
  const isRecursive = program === 'rimraf' || has('-r', '-R', '--recursive');
  return operands.flatMap((target) => {
    const source = target.text === UNKNOWN ? (target.from ?? supplier?.source) : undefined;
    return source ? listedBy(source, isRecursive) : [{ target, cwd, isRecursive }];
  });
}

function listedBy(source: Invocation, isRecursive: boolean): Deletion[] {
  const { program, args, cwd, pipedFrom } = source;
  // All but a few is as bad as all.
  if (pipedFrom && onlyLeavesOut(source)) return listedBy(pipedFrom, isRecursive);
  if (program === 'ls') {
    const { operands } = readOptions(args);
    const targets = operands.length > 0 ? operands : [EVERYTHING_HERE];
    return targets.map((target) => ({ target, cwd, isRecursive }));
  }
  const git = gitCallOf(source);
  const listsAll =
    git?.subcommand === 'ls-files' && git.args.every(({ text }) => LISTS_BROADLY.test(text));
  return listsAll
    ? [{ target: EVERYTHING_HERE, cwd: git.cwd, isRecursive }]
    : foundBy(source, isRecursive);
}

function onlyLeavesOut({ program, args }: Invocation): boolean {
  return (
    /^[ef]?grep$/.test(program) &&
    readOptions(args, { valued: '-e -f' }).has('-v', '--invert-match')
  );
}

function foundBy(invocation: Invocation, isRecursive: boolean): Deletion[] {
  const call = findCallOf(invocation);
  if (!call) return [];
  // A command that runs first is a test, of which nothing is known.
  const isTested = call.commands.length > (call.expression.some(isDelete) ? 0 : 1);
  const selection = isTested ? 'some' : selectionOf(call.expression, isRecursive);
  const targets = { everything: call.roots, repositories: [literal('.git')], some: [] }[selection];
  return targets.map((target) => ({ target, cwd: invocation.cwd, isRecursive: true }));
}

function isDelete({ text }: Argument): boolean {
  return text === '-delete';
}
