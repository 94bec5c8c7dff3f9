// Thousands of names make a command that no shell takes, and that nobody can read.
import { groupBy } from '../../workspace/group-by.ts';
import { foldersAbove } from './changes/change.ts';

const MAX_NAMES = 100;

/** Gives, for those of very many paths that have one, a folder in which no other path has changed. */
export function abridger(changed: Set<string>): (paths: string[]) => Map<string, string> {
  const everyPath = groupBy([...changed], foldersAbove);
  return (paths) => {
    if (paths.length <= MAX_NAMES) return new Map();
    const ownPaths = groupBy(paths, foldersAbove);
    const isOwn = (folder: string): boolean =>
      ownPaths.get(folder)?.length === everyPath.get(folder)?.length;
    return new Map(
      paths.flatMap((path) => {
        const folders = foldersAbove(path);
        // Such a folder was a file, or is one now.
        const folder = folders.some((above) => changed.has(above))
          ? undefined
          : folders.find(isOwn);
        return folder === undefined ? [] : [[path, folder]];
      }),
    );
  };
}
