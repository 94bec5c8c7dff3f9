import type { PlannedFile } from '../plan.ts';

/** What a path holds in HEAD, in the index or in the work tree. */
export interface Version {
  /** As git writes it: `100644`. */
  mode: string;
  /** Equal for equal bytes. */
  content: string;
  size: number;
  /** Undefined for a binary file, a large one and a submodule. */
  text: string | undefined;
}

/** From HEAD to the index, or from the index to the work tree. Paths are from the top. */
export interface Change extends Omit<PlannedFile, 'change'> {
  /** Undefined for a new file. */
  before: Version | undefined;
  /** Undefined for a deleted file. */
  after: Version | undefined;
}

export const MAX_BYTES = 10 * 1024 * 1024;

export function pathsOf({ path, from }: Pick<Change, 'path' | 'from'>): string[] {
  return from === undefined ? [path] : [from, path];
}

export function natureOf({ from, before, after }: Change): PlannedFile['change'] {
  if (from !== undefined) return 'renamed';
  if (!before) return 'added';
  return after ? 'modified' : 'deleted';
}

/** `a/b/c` lies in `a` and `a/b`. */
export function foldersAbove(path: string): string[] {
  return [...path.matchAll(/\//g)].map(({ index }) => path.slice(0, index));
}

/** Without indentation, and without the blank ones. */
export function linesOf(version: Version | undefined): string[] {
  return (version?.text ?? '')
    .split('\n')
    .map((line) => line.trim())
    .filter(Boolean);
}
