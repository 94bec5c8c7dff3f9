// The files that a command changes in the plain ways.
import { findCallOf } from '../../syntax/invocations/find-call.ts';
import { gitCallOf } from '../../syntax/invocations/git-call.ts';
import {
  isStream,
  literal,
  UNKNOWN,
  type Argument,
  type Invocation,
} from '../../syntax/invocations/invocation.ts';
import { readOptions } from '../../syntax/invocations/options.ts';
import { namesPaths } from '../checkout-paths.ts';
import { removals, transfers, writes, type Change } from './change.ts';
import { PROGRAMS } from './programs.ts';

export type FileChange = Change & { cwd: string | undefined };

export function fileChangesOf(invocation: Invocation): FileChange[] {
  const { program, cwd } = invocation;
  const own = Object.hasOwn(PROGRAMS, program) ? (PROGRAMS[program]?.(invocation) ?? []) : [];
  const changes = [...redirectChanges(invocation), ...own].map((change) => ({ ...change, cwd }));
  return [...changes, ...gitChanges(invocation), ...findChanges(invocation, own)]
    .map((change) => ({ ...change, target: withStandInName(change.target) }))
    .filter(({ target }) => target.known && target.text !== '' && !isStream(target));
}

/** Of `migrations/$(date +%s).sql` the folder is known, and that is often enough to judge by. */
function withStandInName(target: Argument): Argument {
  const folderEnd = target.text.lastIndexOf('/');
  const isInKnownFolder = folderEnd >= 0 && folderEnd < target.text.indexOf(UNKNOWN);
  return isInKnownFolder ? literal(target.text.replaceAll(UNKNOWN, '…')) : target;
}

function redirectChanges({ redirects, stdout }: Invocation): Change[] {
  const output = redirects.findLast(
    ({ operator, descriptor = 1 }) => operator.includes('>') && descriptor === 1,
  );
  return redirects
    .filter((redirect) => redirect.writes)
    .map((redirect) => ({
      kind: 'write',
      target: redirect.target,
      text: redirect === output ? stdout : undefined,
      isWhole: !redirect.operator.endsWith('>>'),
    }));
}

function gitChanges(invocation: Invocation): FileChange[] {
  const git = gitCallOf(invocation);
  if (!git) return [];
  const options = readOptions(git.args, { valued: '-s --source' });
  const { operands, afterDashes, has } = options;
  if (has('-n', '--dry-run', '--cached')) return [];
  const onlyUnstages = has('-S', '--staged') && !has('-W', '--worktree');
  const changes = new Map([
    ['rm', removals(operands.map(asPathspec), has('-r'))],
    ['mv', transfers(git.args, 'move')],
    ['checkout', namesPaths(options, git.cwd) ? writes(afterDashes ?? operands) : []],
    ['restore', onlyUnstages ? [] : writes(operands)],
  ]);
  return (changes.get(git.subcommand) ?? []).map((change) => ({ ...change, cwd: git.cwd }));
}

/** Git expands a quoted glob itself. */
function asPathspec(arg: Argument): Argument {
  return /[*?[]/.test(arg.text) ? { ...arg, glob: arg.text } : arg;
}

/** For `find -delete`, and for a command that `find` hands its matches to. */
function findChanges(invocation: Invocation, own: Change[]): FileChange[] {
  const isSupplied = own.some(({ target }) => target.text === UNKNOWN);
  const source = (isSupplied && invocation.supplier?.source) || invocation;
  const find = findCallOf(source);
  if (!find) return [];
  const words = find.expression.map(({ text }) => text);
  if (source === invocation && !words.includes('-delete')) return [];

  // With any other test, only a run can tell which files match.
  const tests = words.filter((word) => !/^-(?:delete|exec|execdir|print0?)$/.test(word)).join(' ');
  const test = /^(?:-type f ?)?(?:-name (\S+) ?)?(?:-type f)?$/.exec(tests);
  return find.roots.map((root) => ({
    kind: 'remove',
    target: root,
    isRecursive: test !== null,
    named: test?.[1],
    cwd: source.cwd,
  }));
}
