// A filter, such as Git LFS or git-crypt, makes git store something else than the file's bytes.
import { git, nulSeparated } from '../../../workspace/git/git.ts';

const FIELDS_PER_PATH = 3;

/** The filter of each path that has one. One that is named but not installed does nothing. */
export function filtersOf(root: string, paths: string[]): Map<string, string> {
  const installed = new Set(
    nulSeparated(
      git(root, ['config', '-z', '--name-only', '--get-regexp', '^filter\\..*\\.(clean|process)$']),
    ).map((key) => key.slice('filter.'.length, key.lastIndexOf('.'))),
  );
  const filters = new Map<string, string>();
  if (installed.size === 0) return filters;

  const input = paths.map((path) => `${path}\0`).join('');
  const fields = nulSeparated(git(root, ['check-attr', '-z', '--stdin', 'filter'], input));
  for (const [index, path] of paths.entries()) {
    const filter = fields[(index + 1) * FIELDS_PER_PATH - 1] ?? '';
    if (installed.has(filter)) filters.set(path, filter);
  }
  return filters;
}
