import { dirname, isAbsolute, relative, sep } from 'node:path';

/** The way from `from` to `path` as claire prints it: with `/` on every platform. */
export function portablePath(from: string, path: string): string {
  return wayFrom(from, path).split(sep).join('/') || '.';
}

/** A path as a report names it: from the working folder. */
export function pathFromCwd(path: string): string {
  return portablePath(process.cwd(), path);
}

/** Whether `path` is `folder` or lies under it. */
export function isWithin(folder: string, path: string): boolean {
  const way = wayFrom(folder, path);
  return way !== '..' && !way.startsWith(`..${sep}`) && !isAbsolute(way);
}

/** `folder`, then each folder above it, as far as `limit` or the root of the disk. */
export function upFrom(folder: string, limit?: string): string[] {
  const parent = dirname(folder);
  return folder === limit || parent === folder ? [folder] : [folder, ...upFrom(parent, limit)];
}

/** `relative` resolves both paths anew, which is slow and needless where one extends the other. */
function wayFrom(folder: string, path: string): string {
  const isBelow = path.startsWith(folder) && path[folder.length] === sep && !path.includes('..');
  return isBelow ? path.slice(folder.length + 1) : relative(folder, path);
}
