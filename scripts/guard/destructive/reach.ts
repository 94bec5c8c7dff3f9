// Whether a deletion takes a given folder with it.
import { basename, dirname, join, sep } from 'node:path';
import { shellNameMatcher } from '../../syntax/invocations/glob.ts';
import { pathOf } from '../../syntax/invocations/invocation.ts';
import { realPath } from '../../workspace/disk.ts';
import type { Deletion } from './deleted-paths.ts';

const MAX_PATH_LENGTH = 4096;
const IGNORES_CASE = process.platform === 'win32' || process.platform === 'darwin';

/** A closing `*` or `**` leaves the folder, but nothing worth having in it. */
const ALL_CONTENTS = /(?:^|(?<=\/))(?:\??\*+(?:\/+|$))+$/;

/** A test for a folder that is deleted, emptied, or under one that is. */
export function reachOf({ target, cwd, isRecursive }: Deletion): (folder: string) => boolean {
  const { text, glob } = target;
  if (text === '' || text.length > MAX_PATH_LENGTH) return () => false;
  const stem = glob === undefined ? text : glob.replace(ALL_CONTENTS, '');
  const empties = stem !== (glob ?? text);
  const path = pathOf(stem || '.', cwd);
  if (path === undefined || (!isRecursive && !empties)) return () => false;

  // rm removes a link itself, unless the path goes on through it.
  const isEntered = empties || /(?:^|\/)\.{0,2}$/.test(stem);
  const [entered, name] = isEntered ? [path, ''] : [dirname(path), basename(path)];
  const real = join(realPath(entered) ?? entered, name);
  const patterns = [path, real].map(segmentsOf);
  const matches = glob === undefined ? (a: string, b: string) => a === b : matchesGlob;

  return (folder) => {
    const names = segmentsOf(folder);
    return patterns.some(
      (pattern) =>
        (isRecursive ? pattern.length <= names.length : pattern.length === names.length) &&
        pattern.every((segment, index) => matches(segment, names[index] ?? '')),
    );
  };
}

function segmentsOf(path: string): string[] {
  return (IGNORES_CASE ? path.toLowerCase() : path).split(sep).filter(Boolean);
}

/** The segment may come from the working folder, whose name is no pattern. */
function matchesGlob(segment: string, name: string): boolean {
  return segment === name || (/[*?[]/.test(segment) && shellNameMatcher(segment)(name));
}
