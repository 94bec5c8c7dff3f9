// What tools leave in a work tree whose .gitignore has a gap.
import { posix } from 'node:path';
import { git, nulSeparated } from '../../workspace/git/git.ts';
import { foldersAbove, type Change } from './changes/change.ts';
import type { Hazard } from './hazards.ts';

const FOLDER = /^(node_modules|__pycache__|\.(venv|tox|nox|(mypy|pytest|ruff)_cache))$/;
const FILE = /^(\.DS_Store|Thumbs\.db|\.eslintcache|(p?npm-debug|yarn-error)\.log|\..+\.swp)$/;
/** Marks a Python environment, whatever its folder is called. */
const ENVIRONMENT_SIGN = 'pyvenv.cfg';

/** The hazards of the new files among `changes` that nobody wrote. */
export function byProductsIn(root: string, changes: Change[]): Map<string, Hazard> {
  const added = changes.filter(({ before }) => !before).map(({ path }) => path);
  const environments = new Set(
    added
      .filter((path) => posix.basename(path) === ENVIRONMENT_SIGN)
      .map((path) => posix.dirname(path)),
  );
  const found = added.flatMap((path) => {
    const folder = foldersAbove(path).find(
      (above) => environments.has(above) || FOLDER.test(posix.basename(above)),
    );
    const name = posix.basename(folder ?? path);
    return folder !== undefined || FILE.test(name) ? { path, folder, name } : [];
  });
  if (found.length === 0) return new Map();

  // A repository that has committed such a folder before, as a fixture say, means to.
  const listing = git(root, ['ls-tree', '-r', '-d', '-z', '--name-only', 'HEAD']);
  const committed = new Set(nulSeparated(listing).map((folder) => posix.basename(folder)));
  const message = 'A tool made it, and can make it again. Add it to .gitignore.';
  return new Map(
    found
      .filter(({ name }) => !committed.has(name))
      .map(({ path, folder }) => [path, { reason: 'by-product', message, folder }]),
  );
}
