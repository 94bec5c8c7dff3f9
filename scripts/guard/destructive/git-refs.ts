// Git commands that drop the last reference to work that was saved.
import type { Options } from '../../syntax/invocations/options.ts';
import { gitFamily } from './git-family.ts';
import type { DestructiveRule } from './rule.ts';

const STASH_CLEAR: DestructiveRule = {
  id: 'git-stash-clear',
  harm: "This deletes every stash, the user's own included.",
  saferWay: 'Leave them, or look with `git stash list` and take one back with `git stash pop`.',
};
const STASH_DROP: DestructiveRule = {
  id: 'git-stash-drop',
  harm: 'This deletes a stash, which may be the only copy of its changes.',
  saferWay: 'Use `git stash pop`, which drops it only once it is applied.',
};
const BRANCH: DestructiveRule = {
  id: 'git-branch-force-delete',
  harm: 'This deletes a branch even if its commits are on no other.',
  saferWay: 'Use `git branch -d NAME`, which refuses to lose commits.',
};
const REFLOG: DestructiveRule = {
  id: 'git-reflog-expire',
  harm: 'This empties the reflog, which is the way back to lost commits.',
  saferWay: 'Use `git gc`, which keeps recent entries.',
};

const UPDATE_REF = { subcommand: 'update-ref', valued: '-m' };

export const gitRefs = gitFamily([
  { rule: STASH_CLEAR, subcommand: 'stash', breaks: (_, { args }) => args[0]?.text === 'clear' },
  { rule: STASH_DROP, subcommand: 'stash', breaks: (_, { args }) => args[0]?.text === 'drop' },
  {
    rule: BRANCH,
    subcommand: 'branch',
    valued: '-u --format --sort',
    long: '--delete --force',
    // A remote-tracking branch comes back with the next fetch.
    breaks: ({ has }) =>
      (has('-D') || (has('-d', '--delete') && has('-f', '--force'))) && !has('-r', '--remotes'),
  },
  { ...UPDATE_REF, rule: BRANCH, breaks: deletesRef(/^(?:HEAD$|refs\/heads\/)/) },
  { ...UPDATE_REF, rule: STASH_CLEAR, breaks: deletesRef(/^refs\/stash$/) },
  {
    rule: REFLOG,
    subcommand: 'reflog',
    valued: '--expire --expire-unreachable',
    breaks: ({ operands, has, values }) =>
      operands[0]?.text === 'expire' &&
      !has('-n', '--dry-run') &&
      values('--expire', '--expire-unreachable').some(({ text }) => /^(?:now|all|0)$/.test(text)),
  },
]);

function deletesRef(name: RegExp): (options: Options) => boolean {
  return ({ has, operands }) => has('-d') && name.test(operands[0]?.text ?? '');
}
