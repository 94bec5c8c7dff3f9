import { dirname } from 'node:path';
import { realPath } from './disk.ts';
import { git } from './git.ts';
import { portablePath } from './paths.ts';
import { repositoryRoot } from './repository.ts';
import { UserError } from './user-error.ts';

/** `unknown`: git is not installed, or refuses to read the repository. */
export type Tracking = 'tracked' | 'untracked' | 'no-repository' | 'unknown';

/** Whether git's index holds the file, or the one that it links to. */
export function trackingOf(path: string): Tracking {
  const file = realPath(path) ?? path;
  const root = repositoryRoot(dirname(file));
  if (root === undefined) return 'no-repository';
  try {
    const listed = git(root, ['ls-files', '--', `:(literal)${portablePath(root, file)}`]);
    if (listed === undefined) return 'unknown';
    return listed === '' ? 'untracked' : 'tracked';
  } catch (error) {
    if (error instanceof UserError) return 'unknown';
    throw error;
  }
}
