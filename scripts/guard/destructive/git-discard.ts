// Git commands that throw away what was never committed, which git cannot bring back.
import type { Options } from '../../syntax/invocations/options.ts';
import { namesPaths } from '../checkout-paths.ts';
import { gitFamily } from './git-family.ts';
import type { DestructiveRule } from './rule.ts';

const RESET: DestructiveRule = {
  id: 'git-reset-hard',
  harm: 'A hard reset discards all uncommitted changes for good.',
  saferWay: 'Set them aside with `git stash push`, then move with `git reset --keep COMMIT`.',
};
const CLEAN: DestructiveRule = {
  id: 'git-clean',
  harm: 'This deletes untracked files, which git cannot bring back.',
  saferWay:
    'List them with `git clean -nd` and remove the ones that you mean, or set them aside with `git stash push -u`.',
};
const CHECKOUT: DestructiveRule = {
  id: 'git-checkout-discard',
  harm: 'This overwrites uncommitted changes for good.',
  saferWay:
    'Set them aside with `git stash push -- PATH`, or read another version with `git show COMMIT:PATH`.',
};
const RESTORE: DestructiveRule = {
  id: 'git-restore-discard',
  harm: 'Restoring files overwrites their uncommitted changes for good.',
  saferWay:
    'Set them aside with `git stash push -- PATH`, or only unstage them with `git restore --staged PATH`.',
};
const WORKTREE: DestructiveRule = {
  id: 'git-worktree-force-remove',
  harm: 'Forcing the removal of a worktree deletes its uncommitted changes.',
  saferWay: 'Use `git worktree remove PATH`, which refuses if there are any.',
};

const isForced = ({ has }: Options): boolean => has('-f', '--force');
/** Settling a conflict, or choosing hunk by hunk. */
const isSelective = ({ has }: Options): boolean => has('--ours', '--theirs', '-p', '--patch');

export const gitDiscard = gitFamily([
  { rule: RESET, subcommand: 'reset', long: '--hard --help', breaks: ({ has }) => has('--hard') },
  {
    rule: RESET,
    subcommand: 'read-tree',
    breaks: ({ has }) => has('--reset') && has('-u') && !has('-n', '--dry-run'),
  },
  {
    rule: CLEAN,
    subcommand: 'clean',
    valued: '-e --exclude',
    long: '--force --dry-run --interactive',
    breaks: (options, { config }) =>
      (isForced(options) || /^(?:false|no|off|0)$/i.test(config.get('clean.requireforce') ?? '')) &&
      !options.has('-n', '--dry-run', '-i', '--interactive'),
  },
  {
    rule: CHECKOUT,
    subcommand: 'checkout',
    valued: '-b -B --orphan --pathspec-from-file',
    long: '--force --patch --ours --theirs',
    breaks: (options, { cwd }) =>
      !isSelective(options) && (isForced(options) || namesPaths(options, cwd)),
  },
  {
    rule: CHECKOUT,
    subcommand: 'switch',
    valued: '-c -C --create --force-create --orphan',
    long: '--force --discard-changes --detach',
    breaks: ({ has }) => has('-f', '--force', '--discard-changes'),
  },
  {
    rule: CHECKOUT,
    subcommand: 'checkout-index',
    valued: '--prefix',
    breaks: (options) => isForced(options) && !options.has('--prefix', '--temp'),
  },
  {
    rule: CHECKOUT,
    subcommand: 'rm',
    long: '--force --cached --dry-run',
    breaks: (options) =>
      isForced(options) &&
      !options.has('--cached', '-n', '--dry-run') &&
      options.operands.some(({ text }) => /^(?:\.\/?|\*|:\/)$/.test(text)),
  },
  {
    rule: RESTORE,
    subcommand: 'restore',
    valued: '-s --source --pathspec-from-file',
    long: '--staged --worktree --patch --ours --theirs',
    breaks: (options) =>
      !isSelective(options) &&
      (options.operands.length > 0 || options.has('--pathspec-from-file')) &&
      (options.has('-W', '--worktree') || !options.has('-S', '--staged')),
  },
  {
    rule: WORKTREE,
    subcommand: 'worktree',
    long: '--force',
    breaks: (options) => options.operands[0]?.text === 'remove' && isForced(options),
  },
]);
