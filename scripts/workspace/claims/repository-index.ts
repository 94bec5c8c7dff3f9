// What a repository holds, by name. It is walked once, and only when a claim is in doubt.
import { dirname, join, sep } from 'node:path';
import { cached } from '../cached.ts';
import type { Disk, DiskEntry } from '../disk.ts';
import { enterFolder, ignoreRulesIn, isIgnoredBy, type IgnoreRules } from '../git/gitignore.ts';
import { findAbsentSubmodule } from '../git/submodules.ts';
import { groupBy } from '../group-by.ts';
import { isWithin, portablePath } from '../paths.ts';
import { isToolFolder } from '../roles/tool-folder.ts';

/** Paths are filed under this many of their last segments at most. */
const MAX_TAIL = 6;

export class RepositoryIndex {
  readonly root: string;
  readonly disk: Disk;
  #byTail: Map<string, DiskEntry[]> | undefined;
  readonly #ignoreRules = new Map<string, IgnoreRules>();

  constructor(root: string, disk: Disk) {
    this.root = root;
    this.disk = disk;
  }

  /** Letter case counts on every disk. What lies behind a link that leaves the repository may exist. */
  has(path: string): boolean {
    if (path === this.root || !isWithin(this.root, path)) return true;
    let folder = this.root;
    for (const name of portablePath(this.root, path).split('/')) {
      const entry = this.disk.entry(folder, name);
      if (!entry) return findAbsentSubmodule(this.disk, path) !== undefined;
      if (entry.kind === 'outside') return true;
      folder = entry.path;
    }
    return true;
  }

  /** The files and folders whose path ends in these segments, such as `util/dates.ts`. */
  endingIn(tail: string): DiskEntry[] {
    this.#byTail ??= groupBy(this.#walk(this.root, this.#rulesIn(this.root)), ({ path }) => {
      const segments = path.split(sep).slice(-MAX_TAIL);
      return segments.map((_, from) => segments.slice(from).join('/'));
    });
    return this.#byTail.get(tail.split('/').slice(-MAX_TAIL).join('/')) ?? [];
  }

  /** As a file or as a folder, since it does not exist. */
  ignores(path: string): boolean {
    const rules = this.#rulesIn(dirname(path));
    return [path, join(path, 'file')].some((form) => isIgnoredBy(rules, form, false));
  }

  #rulesIn(folder: string): IgnoreRules {
    return cached(this.#ignoreRules, folder, () => ignoreRulesIn(this.disk, folder));
  }

  #walk(folder: string, rules: IgnoreRules): DiskEntry[] {
    return this.disk.list(folder).flatMap((entry) => {
      const { name, path, kind, isLink } = entry;
      if (kind !== 'folder' || isLink) return entry;
      if (isToolFolder(name) || isIgnoredBy(rules, path, true)) return entry;
      return [entry, ...this.#walk(path, enterFolder(this.disk, rules, path))];
    });
  }
}
