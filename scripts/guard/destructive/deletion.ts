// Deleting a folder that cannot be built again.
import { join, resolve, sep } from 'node:path';
import { UNKNOWN } from '../../syntax/invocations/invocation.ts';
import { realPath } from '../../workspace/disk.ts';
import type { Place } from '../policy.ts';
import { reachOf } from './reach.ts';
import { deletionsOf, type Deletion } from './deleted-paths.ts';
import type { DestructiveRule, Family } from './rule.ts';
import { isThrowAway } from './throw-away.ts';

const ROOT: DestructiveRule = {
  id: 'rm-root',
  stance: 'deny',
  harm: 'This deletes everything on the disk.',
  saferWay: 'Name the folder that you mean, as in `rm -rf ./build`.',
};
const HOME: DestructiveRule = {
  id: 'rm-home',
  stance: 'deny',
  harm: "This deletes what is in the user's home folder.",
  saferWay: 'Name the folder that you mean, as in `rm -rf ~/.cache/tool`.',
};
const PROJECT: DestructiveRule = {
  id: 'rm-project',
  harm: "This deletes the project's files, with any work that is not committed.",
  saferWay: 'Name what should go, as in `rm -rf dist` or `find . -name "*.tmp" -delete`.',
};
const GIT_FOLDER: DestructiveRule = {
  id: 'rm-git-dir',
  harm: "This deletes a repository's history, with its stashes and unpushed commits.",
  saferWay: 'Set it aside with `mv .git ../git-backup`.',
};
const VITAL_FOLDER: DestructiveRule = {
  id: 'rm-vital-folder',
  harm: "This deletes a folder of the system, or one with the user's keys or documents.",
  saferWay: 'Name the part that should go, as in `rm -rf /opt/old-tool`.',
};
const UNSET_VARIABLE: DestructiveRule = {
  id: 'rm-unset-variable',
  harm: 'This command never sets the variable in its path. If that is empty, it deletes from the root of the disk.',
  saferWay: 'Make the shell stop in that case: `rm -rf "${DIR:?}"/*`.',
};

const SYSTEM_FOLDERS =
  'bin boot etc home lib lib64 opt root sbin srv usr usr/bin usr/lib usr/local var var/lib ' +
  'Applications Library System Users Volumes Windows';
const PERSONAL_FOLDERS = '.ssh .gnupg .aws .config .claude Desktop Documents Library Pictures';

/** The rest of `.git`, such as locks and hooks, holds no history. */
const HISTORY = /(?:^|\/)\.git(?:\/(?:objects(?:\/pack)?|refs(?:\/heads)?))?(?:\/\*)?\/*$/;

export const deletedFolders: Family = (invocation, call) =>
  deletionsOf(invocation).flatMap((deletion) => {
    const rule = ruleFor(deletion, call);
    if (rule === GIT_FOLDER && isThrowAway(deletion, invocation, call)) return [];
    // Elsewhere the same path is another folder.
    return rule && (!invocation.remote || rule === ROOT) ? [rule] : [];
  });

function ruleFor(deletion: Deletion, { root, home }: Place): DestructiveRule | undefined {
  const { target, isRecursive } = deletion;
  if (target.startsUnset && isRecursive && target.text.replace(/\/\*?$/, '/') === `${UNKNOWN}/`)
    return UNSET_VARIABLE;

  const reaches = reachOf(deletion);
  const reachesOneOf = (base: string, names: string): boolean =>
    names.split(' ').some((name) => reaches(`${base}${sep}${name.replace('/', sep)}`));
  const top = resolve(root, '/');
  if (reaches(top)) return ROOT;
  if (reaches(home) || reaches(realPath(home) ?? home)) return HOME;
  if (reaches(root) || reaches(realPath(root) ?? root)) return PROJECT;
  if (!isRecursive) return undefined;
  if (HISTORY.test(target.text) || reaches(join(root, '.git', 'objects'))) return GIT_FOLDER;
  const isVital = reachesOneOf(top, SYSTEM_FOLDERS) || reachesOneOf(home, PERSONAL_FOLDERS);
  return isVital ? VITAL_FOLDER : undefined;
}
