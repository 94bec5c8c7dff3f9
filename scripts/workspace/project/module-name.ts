import { basename, dirname, extname } from 'node:path';

const FOLDER_ENTRY = /^(index|__init__|mod)$/;

/** Folded names that many files share, so that one alone points to none of them. */
export const COMMON_NAME =
  /^(index|init|mod|main|lib|src|app|core|base|common|shared|utils?|helpers?|types?|constants|page|route|layout)$/;

/** The part of a path that leads into a build's output, which mirrors `src`. */
export const BUILT = /(?<=^|\/)(dist|build|out)(\/(esm|cjs))?(?=\/|$)/;

export function stemOf(path: string): string {
  return basename(path, extname(path));
}

/** The path by which a file is imported: with no extension, and its folder's for an `index.ts`. */
export function modulePathOf(path: string): string {
  return FOLDER_ENTRY.test(stemOf(path))
    ? dirname(path)
    : path.slice(0, path.length - extname(path).length);
}

/** `UserStore`, `user_store` and `user-store` are one name. */
export function foldName(name: string): string {
  return name.toLowerCase().replace(/[-_.]/g, '');
}
