import { dirname, resolve } from 'node:path';
import { realPath } from '../disk.ts';
import { portablePath } from '../paths.ts';
import { gitIfInstalled, nulSeparated } from './git.ts';
import { repositoryRoot } from './repository.ts';

/** `unknown`: git is not installed, or refuses to read the repository. */
export type Tracking = 'tracked' | 'untracked' | 'no-repository' | 'unknown';

/** `once-committed`: git does not track the file now, and a commit on some branch holds it. */
export type PastTracking = Tracking | 'once-committed';

/** Whether git's index holds the file, or the one that it links to. */
export function trackingOf(path: string): Tracking {
  return askAbout(path, ['ls-files']);
}

/** It searches the history, which takes long in a large repository. */
export function pastTrackingOf(path: string): PastTracking {
  const now = trackingOf(path);
  if (now !== 'untracked') return now;
  const ever = askAbout(path, ['rev-list', '--all', '--full-history', '--max-count=1']);
  return ever === 'tracked' ? 'once-committed' : ever;
}

/** Whether `git add .` would take the file in: no ignore file covers it, not even the user's own. */
export function isAboutToBeTracked(path: string): boolean {
  return askAbout(path, ['ls-files', '--others', '--exclude-standard']) === 'tracked';
}

/** The real paths of the untracked files and folders that git ignores, where `pattern` matches them. */
export function ignoredPaths(folder: string, pattern: RegExp): string[] {
  const root = repositoryRoot(realPath(folder) ?? folder);
  if (root === undefined) return [];
  const listing = ['ls-files', '-z', '--others', '--ignored', '--exclude-standard', '--directory'];
  return nulSeparated(gitIfInstalled(root, listing))
    .filter((name) => pattern.test(name))
    .map((name) => resolve(root, name));
}

/** `tracked` when the command lists anything for the file. */
function askAbout(path: string, command: string[]): Tracking {
  const file = realPath(path) ?? path;
  const root = repositoryRoot(dirname(file));
  if (root === undefined) return 'no-repository';
  const listed = gitIfInstalled(root, [...command, '--', `:(literal)${portablePath(root, file)}`]);
  if (listed === undefined) return 'unknown';
  return listed === '' ? 'untracked' : 'tracked';
}
