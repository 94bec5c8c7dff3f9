import { dirname, join } from 'node:path';
import { Disk, realPath } from '../../workspace/disk.ts';
import { git } from '../../workspace/git/git.ts';
import { isGitIgnored } from '../../workspace/git/gitignore.ts';
import { repositoryRoot } from '../../workspace/git/repository.ts';
import { trackingOf } from '../../workspace/git/tracking.ts';
import { isWithin, portablePath } from '../../workspace/paths.ts';

/** A project that has no repository yet counts as one. `file` holds no links. */
export function canBeCommitted(file: string, project: string): boolean {
  const top = repositoryRoot(dirname(file)) ?? realPath(project) ?? project;
  if (!isWithin(top, file) || isWithin(join(top, '.git'), file)) return false;
  const tracking = trackingOf(file);
  if (tracking === 'tracked') return true;
  if (tracking !== 'untracked') return !isGitIgnored(new Disk(top), file);
  // Only git knows the user's own ignore file.
  return git(top, ['check-ignore', '--', `./${portablePath(top, file)}`]) === undefined;
}
