// What one program of a command line can do to files. In doubt it can do anything.
import { isReadOnlyCommand } from '../../../host/read-only-commands.ts';
import { gitCallOf, type GitCall } from '../../../syntax/invocations/git-call.ts';
import {
  isStream,
  pathOf,
  type Argument,
  type Invocation,
} from '../../../syntax/invocations/invocation.ts';
import { readOptions } from '../../../syntax/invocations/options.ts';
import { statsOf } from '../survey/stamps.ts';

export type Effect =
  | { kind: 'writes'; paths: string[] }
  /** Git fills the work tree from a commit, or from a stash, which leaves the files dirty. */
  | { kind: 'checks-out' | 'unstashes' }
  /** Its hooks may write anything. */
  | { kind: 'commits' }
  | { kind: 'unknown' };

const NOTHING: Effect = { kind: 'writes', paths: [] };
const ANYTHING: Effect = { kind: 'unknown' };

// prettier-ignore
const LEAVES_CONTENT = new Set([
  '', ':', 'chmod', 'chown', 'declare', 'exit', 'export', 'local', 'mkdir', 'popd', 'pushd', 'read',
  'rmdir', 'set', 'unset', 'wait',
]);
const WRITES_OPERANDS = new Set(['cp', 'ln', 'mv', 'rm', 'tee', 'truncate', 'unlink']);

/** The options by which a program that Claude Code counts as read-only writes, or starts another. */
const WRITING_OPTIONS = new Map([
  ['base64', /^(-o|--output)/],
  ['fd', /^(-\w*[xX]|--exec)/],
  ['find', /^-(delete|exec|ok|fprint|fls)/],
  ['git', /^--output/],
  ['sort', /^(-\w*o|--output)/],
  ['tree', /^-o/],
  ['uniq', /^[^-]/],
]);

// prettier-ignore
const GIT_CHECKS_OUT = new Set([
  'bisect', 'checkout', 'cherry-pick', 'clone', 'merge', 'pull', 'rebase', 'reset', 'restore',
  'sparse-checkout', 'stash', 'submodule', 'switch', 'worktree',
]);
const GIT_LEAVES_FILES = new Set(['add', 'fetch', 'push']);

/** That of the program, and that of its redirections. */
export function effectsOf(invocation: Invocation): Effect[] {
  const files = invocation.redirects
    .filter(({ writes, target }) => writes && !isStream(target))
    .map(({ target }) => target);
  return [programEffect(invocation), ...files.map((file) => writing([file], invocation))];
}

function programEffect(invocation: Invocation): Effect {
  const { program, command, args } = invocation;
  // `./test` is not `test`.
  if (!command.known || /^(?!\/(usr\/)?bin\/).*\//.test(command.text)) return ANYTHING;
  if (program === 'sed') return sedEffect(invocation);
  if (program === 'touch') return touchEffect(invocation);
  if (WRITES_OPERANDS.has(program)) {
    const { operands, has } = readOptions(args);
    const writesElsewhere = has('-t', '--target-directory', '-b', '--backup');
    return writesElsewhere ? ANYTHING : writing(operands, invocation);
  }

  const words = args.map(({ text }) => text);
  if (words.some((word) => WRITING_OPTIONS.get(program)?.test(word))) return ANYTHING;
  const gitCall = gitCallOf(invocation);
  if (gitCall) return gitEffect(gitCall);
  if (program === 'gh' && /^(pr checkout|repo (clone|sync))\b/.test(words.join(' ')))
    return { kind: 'checks-out' };
  return LEAVES_CONTENT.has(program) || isReadOnlyCommand([program, ...words]) ? NOTHING : ANYTHING;
}

function gitEffect({ subcommand, args }: GitCall): Effect {
  const words = args.map(({ text }) => text);
  if (GIT_LEAVES_FILES.has(subcommand) || isReadOnlyCommand(['git', subcommand, ...words]))
    return NOTHING;
  if (subcommand === 'commit') return { kind: 'commits' };
  if (subcommand === 'stash' && /^(pop|apply)$/.test(words[0] ?? '')) return { kind: 'unstashes' };
  const startsBranchHere = /^(checkout -b|switch -c) \S+$/i.test([subcommand, ...words].join(' '));
  if (startsBranchHere) return NOTHING;
  return GIT_CHECKS_OUT.has(subcommand) ? { kind: 'checks-out' } : ANYTHING;
}

function sedEffect(invocation: Invocation): Effect {
  const { operands, has, values } = readOptions(invocation.args, {
    valued: '-e -f --expression --file',
    attached: '-i',
  });
  const scripts = has('-e', '--expression') ? values('-e', '--expression') : operands.splice(0, 1);
  // A backup is a further file, and so is that of a `w` command. BSD takes the suffix as an operand.
  const writesMore =
    has('-f', '--file') ||
    values('-i', '--in-place').length > 0 ||
    scripts.some(({ text, known }) => !known || /^$|^\.\w+$|(\b|\d|g)w\s/.test(text));
  if (writesMore) return ANYTHING;
  return has('-i', '--in-place') ? writing(operands, invocation) : NOTHING;
}

/** It creates empty files, and leaves any other as it is. */
function touchEffect(invocation: Invocation): Effect {
  const effect = writing(readOptions(invocation.args, { valued: '-d -r -t' }).operands, invocation);
  if (effect.kind !== 'writes') return effect;
  return { kind: 'writes', paths: effect.paths.filter((path) => !statsOf(path)?.size) };
}

function writing(operands: Argument[], { cwd }: Invocation): Effect {
  const paths = operands.flatMap(({ text, glob }) => (glob ? [] : (pathOf(text, cwd) ?? [])));
  return paths.length === operands.length ? { kind: 'writes', paths } : ANYTHING;
}
