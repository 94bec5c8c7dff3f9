// Pushes that can destroy commits on the remote.
import type { Options } from '../../syntax/invocations/options.ts';
import { gitFamily } from './git-family.ts';
import type { DestructiveRule } from './rule.ts';

const FORCE: DestructiveRule = {
  id: 'git-force-push',
  harm: 'A forced push overwrites commits on the remote, also those that others have pushed.',
  saferWay: 'Use `git push --force-with-lease origin BRANCH`, which refuses if there are any.',
};
const DELETE: DestructiveRule = {
  id: 'git-push-delete',
  harm: 'This deletes a main branch on the remote, or every branch that is not also here.',
  saferWay: 'Name the branch that is done with: `git push origin --delete BRANCH`.',
};

const MAIN_BRANCH = /^(?:refs\/heads\/)?(?:main|master|trunk|develop|production)$/;

const PUSH = {
  subcommand: 'push',
  valued: '-o --push-option --repo --receive-pack --exec',
  long: '--force --force-with-lease --force-if-includes --mirror --dry-run --delete --prune',
};

export const gitPush = gitFamily([
  { ...PUSH, rule: FORCE, breaks: (options) => !isDryRun(options) && isForced(options) },
  { ...PUSH, rule: DELETE, breaks: (options) => !isDryRun(options) && deletesMain(options) },
]);

function isDryRun({ has }: Options): boolean {
  return has('-n', '--dry-run');
}

/** Each of these overrides `--force-with-lease`. */
function isForced({ has, operands }: Options): boolean {
  return has('-f', '--force', '--mirror') || operands.some(({ text }) => text.startsWith('+'));
}

function deletesMain({ has, operands }: Options): boolean {
  const refspecs = operands.slice(1).map(({ text }) => text);
  const deleted = has('-d', '--delete')
    ? refspecs
    : refspecs.filter((refspec) => refspec.startsWith(':')).map((refspec) => refspec.slice(1));
  return has('--prune') || deleted.some((name) => MAIN_BRANCH.test(name));
}
